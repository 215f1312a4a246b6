import { readFileSync } from 'node:fs';
import { readGraph, readSetSystem } from '@second-price/formats';
import { describe, expect, test } from 'vitest';
import { hasPublicData, publicData } from '../../../../tooling/public-data.js';
import { reduceCommand } from '../../src/commands/reduce.js';
import { runCommand } from './in-process.js';

// Counted work, unlike the clock, gives the same answer on every machine.
async function reduce(problem, file, ...flags) {
  const args = [problem, file, ...flags, '--solve', '--json', '--work-limit', '30'];
  return JSON.parse((await runCommand(reduceCommand(), args)).stdout);
}

describe.skipIf(!hasPublicData('the known optima of reduce'))('reduce --solve', () => {
  test.each([
    ['vertex-cover', 'petersen_graph', 6],
    ['vertex-cover', 'frucht_graph', 7],
    ['vertex-cover', 'dodecahedral_graph', 12],
    ['vertex-cover', 'tutte_graph', 27],
    ['vertex-cover', 'vc-exact_005', 129],
    ['vertex-cover', 'vc-exact_040', 145],
    ['dominating-set', 'bremen_subgraph_100', 29],
    ['dominating-set', 'bremen_subgraph_300', 84],
  ])('finds a %s of %s with %i vertices', async (problem, name, optimum) => {
    const file = publicData(`${problem}/${name}.gr`);
    const { chosen, value, bound } = await reduce(problem, file);
    expect([chosen.length, value]).toEqual([optimum, optimum]);
    expect(bound).toBeLessThanOrEqual(optimum);

    const { graph, names } = await readGraph(readFileSync(file));
    const isChosen = (vertex) => chosen.includes(names[vertex]);
    const quantifier = problem === 'vertex-cover' ? 'every' : 'some';
    const isServed = (vertex) =>
      isChosen(vertex) || graph.neighborsOf(vertex)[quantifier](isChosen);
    expect(names.filter((_, vertex) => !isServed(vertex))).toEqual([]);
  });

  test.each([
    ['scpe1', 3, 40],
    ['scpe1', 5, 50],
  ])('finds in %s %i sets that cover %i elements', async (name, k, optimum) => {
    const file = publicData(`set-cover/${name}.txt`);
    const { chosen, value, bound } = await reduce('max-cover', file, '-k', String(k));
    const { sets } = await readSetSystem(readFileSync(file));
    const covered = new Set(chosen.flatMap((number) => sets[number - 1]));
    expect([chosen.length, value, covered.size]).toEqual([k, optimum, optimum]);
    expect(bound).toBeGreaterThanOrEqual(optimum);
  });
});
