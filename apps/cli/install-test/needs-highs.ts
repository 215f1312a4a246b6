import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../../../tooling/setup.js';

export const NEEDS_HIGHS = join(root, 'examples', 'estate-sale.csv');

export function expectProvenByHighs({ stdout }) {
  expect(JSON.parse(stdout)).toMatchObject({ optimal: true });
}
