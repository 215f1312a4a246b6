import { Random } from '@second-price/graph';
import { checkLinearAssignment, linearAssignment } from '@second-price/matching';
import { linearSumAssignment } from 'linear-sum-assignment';
import { munkres } from 'munkres';
import { type MatrixFamilies, contestedMatrices, plainMatrices } from '../matrix-families.js';
import { type Measured, assertSameTotal, measure } from '../measure.js';
import { formatRatio, formatSeconds, printTable } from '../report.js';
import { runScipy } from '../scipy.js';
import type { Suite } from '../suite.js';

/** Finds the least cost of a matrix, and says how long that took. */
type Peer = (matrix: number[][], runs: number) => Measured<number> | Promise<Measured<number>>;

const RUNS = 5;
/** A peer whose first run takes this long is not run again. */
const LONG_RUN_SECONDS = 0.5;

const fastPeers: Record<string, Peer> = {
  SciPy: (matrix, runs) => {
    const parameters = [matrix.length, matrix[0].length, runs];
    const cells = Float64Array.from(matrix.flat());
    return runScipy('scipy-assignment.py', parameters, cells) as Measured<number>;
  },
  munkres: (matrix, runs) =>
    measure(() => munkres(matrix).reduce((sum, [row, at]) => sum + matrix[row][at], 0), runs),
};

const allPeers: Record<string, Peer> = {
  ...fastPeers,
  'linear-sum-assignment': (matrix, runs) =>
    measure(() => linearSumAssignment(matrix, { maximaze: false }).gain, runs),
};

export const run: Suite = async ({ wanted }) => {
  await compare(plainMatrices, allPeers, (name) => wanted(`plain: ${name}`));
  await compare(contestedMatrices, fastPeers, (name) => wanted(`contested: ${name}`));
};

async function compare(
  families: MatrixFamilies,
  peers: Record<string, Peer>,
  wanted: (name: string) => boolean,
): Promise<void> {
  const rows = [];
  for (const [name, draw] of Object.entries(families)) {
    if (!wanted(name)) continue;
    const matrix = draw(new Random());
    const ours = await measure(() => linearAssignment(matrix), RUNS);
    const verdict = checkLinearAssignment(matrix, ours.result);
    if (!verdict.valid) throw new Error(`${name}: ${verdict.fault}`);
    const row: Record<string, string> = {
      Matrix: name,
      linearAssignment: formatSeconds(ours.seconds),
    };
    for (const [peerName, peer] of Object.entries(peers)) {
      const once = await peer(matrix, 1);
      const { seconds, result } = once.seconds > LONG_RUN_SECONDS ? once : await peer(matrix, RUNS);
      assertSameTotal(`${name}, beside ${peerName}`, ours.result.cost, result);
      row[peerName] = `${formatSeconds(seconds)} (${formatRatio(seconds / ours.seconds)})`;
    }
    rows.push(row);
  }
  printTable(rows);
}
