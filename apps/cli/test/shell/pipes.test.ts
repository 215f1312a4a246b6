import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { easyMarket } from '../markets.js';
import { SMALL, sandbox } from '../sandbox.js';

test('a closed pipe is quiet, and --output is still written', async () => {
  const { run, read } = sandbox({ 'bids.csv': easyMarket(5000) });
  const result = await run('second-price solve bids.csv --json -o a.json | head -c 1');
  expect(result).toEqual({ stdout: '{', stderr: 'Wrote a.json.\n', code: 0 });
  expect(JSON.parse(read('a.json')).profit).toBe(5000);
});

test('a slow reader gets the whole answer', async () => {
  const { stdout } = await sandbox({ 'bids.csv': easyMarket(5000) }).run(
    'second-price solve bids.csv --json | { head -c 1; sleep 0.3; cat; }',
  );
  expect(JSON.parse(stdout).allocation).toHaveLength(5000);
});

test.runIf(existsSync('/dev/full'))('a full disk is an error, not a silent loss', async () => {
  const { stderr, code } = await sandbox({ 'bids.csv': SMALL }).run(
    'second-price solve bids.csv > /dev/full',
  );
  expect(stderr).toMatch(/^error: Cannot write the result: .*no space left.*\n$/);
  expect(code).toBe(2);
});
