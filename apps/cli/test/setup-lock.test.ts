import { spawnSync } from 'node:child_process';
import { hostname } from 'node:os';
import { expect, test } from 'vitest';
import { withLock } from '../../../tooling/lock.js';
import { sandbox } from './sandbox.js';

test.each([
  ['a process that has ended', spawnSync('true').pid],
  ['an earlier process with our id', process.pid],
])('the launcher takes over a lock left by %s', async (_, pid) => {
  const { path, read, list } = sandbox({ lock: `${pid} ${hostname()}` });
  let holder;
  await withLock(path('lock'), () => {
    holder = read('lock');
  });
  expect(holder).toBe(`${process.pid} ${hostname()}`);
  expect(list()).not.toContain('lock');
});
