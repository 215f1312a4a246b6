import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { hardMarket } from '../markets.js';
import { jsonLines, sandbox } from '../sandbox.js';

test('a pipe gets no live line and no colour, however long the run', async () => {
  const { stdout, stderr } = await sandbox({ 'hard.csv': hardMarket() }).run(
    'second-price solve hard.csv --time-limit 0.5',
    { TERM: 'xterm', CI: 'true' },
  );
  expect(stdout).toContain('stopped by the time limit');
  expect(stdout).not.toContain('\x1b');
  expect(stderr).toBe('hard.csv: Merged 1 repeated bid.\n');
});

test('one seed and one work limit give one answer', async () => {
  const { stdout } = await sandbox({ 'hard.csv': hardMarket() }).run(
    'second-price solve hard.csv hard.csv --work-limit 3 --seed 5',
  );
  const [first, second] = jsonLines(stdout);
  expect(first).toMatchObject({ stoppedBy: 'work-limit', seed: 5 });
  expect(second).toEqual({ ...first, seconds: expect.any(Number) });
});

async function interrupt(signal, files) {
  const box = sandbox({ 'hard.csv': hardMarket() });
  const args = ['solve', ...files, '--json', '--time-limit', '600'];
  const { child, shows, done } = box.start('second-price', args);
  await shows(/repeated bid/);
  await sleep(500);
  child.kill(signal);
  return { ...(await done), box };
}

test.each(['SIGINT', 'SIGTERM'])('%s prints the best answer so far', async (signal) => {
  const { stdout, code, box } = await interrupt(signal, ['hard.csv', '-o', 'best.csv']);
  const { profit, stoppedBy } = JSON.parse(stdout);
  expect({ stoppedBy, code }).toEqual({ stoppedBy: 'abort', code: 0 });
  expect(profit).toBeGreaterThan(1000);
  const verdict = await box.run('second-price verify hard.csv best.csv');
  expect(verdict.stdout).toBe(`Valid for 2PM, with profit ${profit}.\n`);
});

test('an interrupted batch finishes the line of its file, and starts no other', async () => {
  const { stdout, stderr, code } = await interrupt('SIGINT', ['hard.csv', 'b.csv', 'c.csv']);
  expect(jsonLines(stdout)).toMatchObject([{ file: 'hard.csv', stoppedBy: 'abort' }]);
  expect(stderr).toContain('Interrupted, with 2 files not started.');
  expect(code).toBe(130);
});

test('a second Ctrl-C quits, even while the answer waits for a reader', async () => {
  const { start } = sandbox({ 'hard.csv': hardMarket() });
  // Holding both ends of the pipe, and reading neither, blocks the first long write.
  const { child, shows, done } = start('bash', [
    '-c',
    'mkfifo pipe; exec second-price solve hard.csv --json -t 600 -o best.csv 1<> pipe',
  ]);
  await shows(/repeated bid/);
  await sleep(500);
  child.kill('SIGINT');
  await shows(/Wrote best.csv/);
  await sleep(500);
  child.kill('SIGINT');
  expect((await done).code).toBe(130);
});
