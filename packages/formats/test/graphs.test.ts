import { describe, expect, test } from 'vitest';
import { readGraph, readSetSystem } from '../src/index.js';
import { edgesIn, expectFault, workbook } from './reading.js';

describe('an edge list', () => {
  test.each([
    ['a b\nb c\nb c\nc c', ['a-b', 'b-c', 'b-c', 'c-c']],
    ['007 7\n7 __proto__', ['007-7', '7-__proto__']],
    ['a b 1.5\nb c -2e3', ['a-b 1.5', 'b-c -2000']],
    ["0 1 {'weight': 4}\n1 2 {'colour': 'red', 'weight': 0.5}", ['0-1 4', '1-2 0.5']],
    ['Weight,Target,Source\n4,Bo Ek,Ann', ['Ann-Bo Ek 4']],
    ['u,v,w\na,b,1', ['a-b 1']],
    ['node1 node2\n7 8', ['7-8']],
    ['person_a,person_b\nann,bo', ['ann-bo']],
    ['x y\n1 2\n2 3', ['1-2', '2-3']],
    ['node1 node2\nnode3 node4', ['node1-node2', 'node3-node4']],
    ['u v\nv w', ['u-v', 'v-w']],
    ['u v', ['u-v']],
    ['a b\nfrom to\nb c', ['a-b', 'from-to', 'b-c']],
    ['source,target', []],
    ['good,bidder\n1,1', ['left 1-right 1']],
    ['% bip posweighted\n1 1 5 1262304000', ['left 1-right 1 5']],
  ])('%j is read', async (text, edges) => {
    expect(await edgesIn(text)).toEqual(edges);
  });

  test('may be a workbook', async () => {
    expect(
      await edgesIn(
        workbook({
          Pairs: [
            ['from', 'to', 'score'],
            ['a', 'b', 0.5],
          ],
        }),
      ),
    ).toEqual(['a-b 0.5']);
  });

  test("in SNAP's form has a title, and each edge in both directions", async () => {
    const text = 'https://example.org\n# Nodes: 3 Edges: 5\n1\t2\n2\t1\n2\t3\n3\t2\n3\t3\n';
    expect(await edgesIn(text)).toEqual(['1-2', '2-3', '3-3']);
    expect((await readGraph(text)).notes).toEqual([
      'Skipped 1 line above the first edge (line 1).',
      'Merged 2 edges listed in both directions.',
    ]);
  });

  test('keeps opposite edges unless all of them mirror each other', async () => {
    expect(await edgesIn('a b\nb a\nb c')).toHaveLength(3);
    expect(await edgesIn('a b 1\nb a 2')).toHaveLength(2);
  });

  test.each([
    ['source,target,weight\na,b,1', undefined],
    ['from,to,since\na,b,2001', 'Read only "from", "to" of 1 row with more (line 2).'],
    [
      '4 3\n1 2\n2 3\n3 4',
      'Read line 1 like the rest. If it gives the sizes, put a # in front of it.',
    ],
    [
      'name,friend\nann,bo\nbo,cy',
      'Read line 1 like the rest. If it is a header, put a # in front of it.',
    ],
    ['# Nodes: 3 Edges: 5\n1 2', 'The header promises 5 edges, but the file has 1.'],
  ])('%j has the note %j', async (text, note) => {
    expect((await readGraph(text)).notes).toEqual(note ? [note] : []);
  });

  test.each([
    ['a b 1\nb c', 2, 'This edge has no weight'],
    ['from,to,weight\na,b,heavy', 2, 'found "heavy"'],
    ['a b 1e999', 1, 'finite number'],
    ['from,to\na,', 2, 'An end of this edge is missing'],
    ['# nothing', undefined, 'no edges'],
    ['[[0,1],[1,2]]', undefined, 'JSON'],
  ])('%j is refused', (text, line, cause) => expectFault(readGraph(text), line, cause));
});

describe('weights', () => {
  const read = (delimiter, cells) =>
    readGraph(
      ['from|to|weight', ...cells.map((cell) => `a|b|"${cell}"`)]
        .join('\n')
        .replaceAll('|', delimiter),
    );

  test.each([
    [',', ['1.200', '3'], [1.2, 3]],
    [',', ['1,200', '4.5'], [1200, 4.5]],
    [',', ['1,200,000', '1,200'], [1_200_000, 1200]],
    [';', ['1,200', '3'], [1.2, 3]],
    [';', ['1.200', '4,5'], [1200, 4.5]],
    [';', ['1.200,50', '0,125'], [1200.5, 0.125]],
    ['\t', ['1\u00a0200', "-1'000.5"], [1200, -1000.5]],
  ])('after %j, %j are %j', async (delimiter, cells, weights) => {
    expect([...(await read(delimiter, cells)).weights]).toEqual(weights);
  });

  test('that can be read in two ways are refused', async () => {
    await expectFault(read(',', ['3', '1,200']), 3, 'could be 1200 or 1.200');
    await expectFault(read(';', ['1,5', '2.5']), 3, 'decimal comma, but not "2.5"');
  });
});

describe('DIMACS and PACE', () => {
  test.each([
    ['c title\np edge 4 2\ne 1 2\ne 2 3', 'dimacs', ['1-2', '2-3']],
    ['p edge 4 2\nn 1 9\ne 1 2 5\ne 2 3 -1', 'dimacs', ['1-2 5', '2-3 -1']],
    ['p col 4 1\ne 1 2\ne 2 1', 'dimacs', ['1-2']],
    ['p sp 4 1\na 4 1 7', 'dimacs', ['4-1 7']],
    ['p ds 4 2\n1 2\nc between\n2 3', 'pace', ['1-2', '2-3']],
  ])('%j is read, with its isolated vertices', async (text, format, edges) => {
    expect(await readGraph(text)).toMatchObject({ format, names: ['1', '2', '3', '4'] });
    expect(await edgesIn(text)).toEqual(edges);
  });

  test.each([
    ['p td 3 3\n1 2', 1, 'promises 3 edges'],
    ['p edge 3 1\ne 1 4', 2, 'no vertex 4'],
    ['p edge 3 1\ne 1', 2, 'the end of the line'],
    ['p edge 3 1\nq 1 2', 2, 'Expected an edge'],
    ['e 1 2\np edge 3 1', 1, 'before the edges'],
    ['p edge 3 0\np edge 3 0', 2, 'second "p" line'],
    ['p cnf 3 1\n1 -2 0', 1, 'not a graph'],
  ])('%j is refused', (text, line, cause) => expectFault(readGraph(text), line, cause));
});

describe('Matrix Market', () => {
  const matrix = (symmetry, body) => `%%MatrixMarket matrix coordinate real ${symmetry}\n${body}`;

  test('is an adjacency matrix where it is symmetric', async () => {
    expect(await edgesIn(matrix('symmetric', '2 2 1\n2 1 5'))).toEqual(['2-1 5']);
    expect(await edgesIn(matrix('general', '2 2 2\n2 1 5\n1 2 5'))).toEqual(['1-2 5']);
  });

  test('joins rows to columns otherwise, or when asked', async () => {
    expect(await edgesIn(matrix('general', '2 2 1\n2 1 5'))).toEqual(['row 2-column 1 5']);
    expect(await edgesIn(matrix('skew-symmetric', '2 2 1\n2 1 5'), { bipartite: true })).toEqual([
      'row 2-column 1 5',
      'row 1-column 2 -5',
    ]);
    await expectFault(
      readGraph(matrix('general', '1 2 0'), { bipartite: false }),
      undefined,
      'square',
    );
  });
});

describe('graph6', () => {
  test("gives the example of McKay's description", async () => {
    for (const text of ['DQc', '>>graph6<<DQc\n']) {
      expect(await edgesIn(text)).toEqual(['0-2', '1-3', '0-4', '3-4']);
    }
  });

  test('has a longer size beyond 62 vertices', async () => {
    const { graph } = await readGraph(`~?@?${'~'.repeat((64 * 63) / 12)}`);
    expect([graph.vertexCount, graph.edgeCount]).toEqual([64, (64 * 63) / 2]);
  });

  test.each([
    ['DQ', 1, 'has 3 characters, not 2'],
    ['DQc\nDQc', 2, 'second graph'],
    [':Fa@x^', 1, 'sparse6'],
    ['~~~~~~~~', 1, 'vertices'],
  ])('%j is refused', (text, line, cause) =>
    expectFault(readGraph(text, { name: 'a.g6' }), line, cause),
  );
});

describe('a set system', () => {
  test('is read whatever its line ends, and notes costs and repeats', async () => {
    expect(await readSetSystem(' 3 2 1\n5 1 1 3 1\n2 2 0\n')).toEqual({
      elementCount: 3,
      sets: [[0, 1], [1]],
      notes: ['Ignored 1 cost other than 1.', 'Merged 1 repeated member of sets.'],
    });
  });

  test.each([
    ['1 2\n1 1\n2 1', 3, 'ends where a set that covers element 1 should be'],
    ['1 2\n1 1\n1 3', 3, 'no set 3'],
    ['1 1\n1\n1 1\n9', 4, 'after the last element'],
    ['1 1.5', 1, 'whole number'],
  ])('%j is refused', (text, line, cause) => expectFault(readSetSystem(text), line, cause));
});
