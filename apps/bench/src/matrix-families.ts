import type { Random } from '@second-price/graph';

type Cell = (row: number, column: number) => number;

const SIDE = 1000;

export type MatrixFamilies = Record<string, (random: Random) => number[][]>;

/** Matrices are 1000 × 1000, unless the name says otherwise. */
export const plainMatrices: MatrixFamilies = {
  'uniform integers to 10^6': (random) => matrix(() => random.below(1e6)),
  'uniform integers to 100': (random) => matrix(() => random.below(100)),
  'uniform fractions': (random) => matrix(() => random.next()),
  'distances in the plane': (random) => matrix(distances(random, 0)),
  'uniform fractions, 500 × 1000': (random) => matrix(() => random.next(), SIDE / 2),
  'uniform fractions, 100 × 100': (random) => matrix(() => random.next(), 100, 100),
};

/** Here all rows want the same columns, which makes augmenting paths long. */
export const contestedMatrices: MatrixFamilies = {
  'distances between two clouds': (random) => matrix(distances(random, 1)),
  'row and column effects': (random) => {
    const effects = draw(2 * SIDE, random);
    return matrix((row, column) => effects[row] + effects[SIDE + column] + random.next() / 10);
  },
  'rank one': (random) => {
    const factors = draw(2 * SIDE, random);
    return matrix((row, column) => factors[row] * factors[SIDE + column]);
  },
  'Machol–Wien, i · j': () => matrix((row, column) => row * column),
  'Machol–Wien, 500 × 1000': () => matrix((row, column) => row * column, SIDE / 2),
};

function matrix(cell: Cell, rowCount = SIDE, columnCount = SIDE): number[][] {
  return Array.from({ length: rowCount }, (_, row) =>
    Array.from({ length: columnCount }, (_, column) => cell(row, column)),
  );
}

/** Rows and columns are points in two unit squares, `apart` from each other. */
function distances(random: Random, apart: number): Cell {
  const [x, y] = [draw(2 * SIDE, random), draw(2 * SIDE, random)];
  return (row, column) => Math.hypot(x[row] - x[SIDE + column] + apart, y[row] - y[SIDE + column]);
}

function draw(count: number, random: Random): number[] {
  return Array.from({ length: count }, () => random.next());
}
