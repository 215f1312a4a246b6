// Lets one process at a time do a step, across launchers and across machines that share a disk.
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MILLISECONDS = 50;
const POLLS_IN_SILENCE = 100;
/** No step takes this long. It frees a lock whose holder cannot be asked about. */
const STALE_MILLISECONDS = 10 * 60 * 1000;

/**
 * Runs `task` while holding the lock file `path`. A lock left by a killed process is taken over.
 * @param {string} path
 * @param {() => void | Promise<void>} task
 */
export async function withLock(path, task) {
  for (let polls = 0; !create(path, `${process.pid} ${hostname()}`); polls++) {
    if (polls === POLLS_IN_SILENCE) console.error(`Waiting for the setup that holds ${path}…`);
    removeIfAbandoned(path);
    await sleep(POLL_MILLISECONDS);
  }
  try {
    await task();
  } finally {
    fs.rmSync(path, { force: true });
  }
}

/**
 * @param {string} path
 * @param {string} content
 * @returns {boolean} false if the file was already there
 */
function create(path, content) {
  try {
    fs.writeFileSync(path, content, { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

/** @param {string} path */
function removeIfAbandoned(path) {
  try {
    const { mtimeMs } = fs.statSync(path);
    const [pid, host] = fs.readFileSync(path, 'utf8').split(' ');
    // A container that is started again hands out the same ids, so the holder's may now be ours.
    const isDead = host === hostname() && (Number(pid) === process.pid || !isRunning(Number(pid)));
    if (!isDead && Date.now() - mtimeMs < STALE_MILLISECONDS) return;
    // Only one waiter may remove it, or a slower one would remove the next holder's lock.
    if (create(`${path}.${mtimeMs}.abandoned`, '')) fs.rmSync(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
  }
}

/** @param {number} pid */
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** @param {unknown} error */
function codeOf(error) {
  return /** @type {NodeJS.ErrnoException} */ (error).code;
}
