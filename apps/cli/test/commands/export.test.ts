import { readMarket } from '@second-price/formats';
import { exportModel } from '@second-price/solver';
import { expect, test } from 'vitest';
import { SMALL, sandbox } from '../sandbox.js';

const { market } = await readMarket(SMALL);
const model = (options) => [...exportModel(market, options)].join('');

test.each([
  ['', { problem: '2pm', format: 'lp' }],
  ['--as MPS --problem 2ppm', { problem: '2ppm', format: 'mps' }],
])('export %s prints the model', async (flags, options) => {
  const result = await sandbox({ 'bids.csv': SMALL }).run(`second-price export bids.csv ${flags}`);
  expect(result).toEqual({ stdout: model(options), stderr: '', code: 0 });
});

test('--output takes the format from the extension, and prints nothing', async () => {
  const { run, read } = sandbox({ 'bids.csv': SMALL });
  expect(await run('second-price export bids.csv -o a.mps')).toMatchObject({ stdout: '', code: 0 });
  expect(read('a.mps')).toBe(model({ format: 'mps' }));
});
