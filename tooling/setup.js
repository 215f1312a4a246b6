// Makes a bare checkout usable with only Node and npm. Every step is skipped when it is up to
// date, and reports on stderr, so that a program can read the launcher's stdout.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withLock } from './lock.js';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const tools = join(root, '.tools');
const toolsBin = join(tools, 'node_modules', '.bin');

/**
 * Runs a command in the checkout, with the pinned pnpm on PATH, where turbo looks for it.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').StdioOptions} stdio
 * @returns {number} the exit code
 */
export function run(command, args, stdio) {
  const env = {
    ...process.env,
    PATH: toolsBin + delimiter + (process.env.PATH ?? ''),
    SECOND_PRICE_SETUP: '1',
    TURBO_TELEMETRY_DISABLED: '1',
  };
  const shell = process.platform === 'win32';
  return spawnSync(command, args, { cwd: root, env, stdio, shell }).status ?? 1;
}

/**
 * Runs a command that must succeed, with all its output on stderr.
 * @param {string} command
 * @param {string[]} args
 */
export function runQuietly(command, args) {
  if (run(command, args, ['ignore', 2, 2]) === 0) return;
  throw new Error(`"${[command, ...args].join(' ')}" failed.`);
}

/**
 * Does a step unless it last succeeded with the same inputs and its product is still there.
 * Of several processes that need it at once, one does it and the others wait.
 * @param {{ name: string, inputs: string[], product: string, make: () => void | Promise<void> }} step
 */
export async function ensure({ name, inputs, product, make }) {
  const stamp = join(tools, `${name.replace(/\W+/g, '-')}.stamp`);
  const digest = createHash('sha256').update(inputs.join('\0')).digest('hex');
  const isDone = () => fs.existsSync(product) && readStamp(stamp) === digest;
  if (isDone()) return;
  try {
    fs.mkdirSync(tools, { recursive: true });
    await withLock(`${stamp}.lock`, async () => {
      if (isDone()) return;
      console.error(`Setting up: ${name}…`);
      fs.rmSync(stamp, { force: true });
      await make();
      fs.writeFileSync(stamp, digest);
    });
  } catch (error) {
    console.error(`Could not ${name}: ${error instanceof Error ? error.message : String(error)}`);
    process.exit(2);
  }
}

/** @param {string} path */
function readStamp(path) {
  try {
    return fs.readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** @param {string} path from the root of the checkout */
export function read(path) {
  return fs.readFileSync(join(root, path), 'utf8');
}

/** Installs pnpm, and the esbuild that bundles the CLI, in the versions that package.json pins. */
export function ensureTools() {
  /** @type {unknown} */
  const parsed = JSON.parse(read('package.json'));
  const manifest = /** @type {{ packageManager: string, devDependencies: { esbuild: string } }} */ (
    parsed
  );
  const pinned = [manifest.packageManager, `esbuild@${manifest.devDependencies.esbuild}`];
  // These overrule what an outer `npm install` or `npm pack` passes down.
  const local = ['--global=false', '--dry-run=false', '--include=optional', '--ignore-scripts'];
  const quiet = [
    '--no-save',
    '--no-audit',
    '--no-fund',
    '--no-update-notifier',
    '--loglevel=error',
  ];
  return ensure({
    name: 'install pnpm',
    inputs: pinned,
    product: join(toolsBin, 'pnpm'),
    make() {
      runQuietly('npm', ['install', '--prefix', '.tools', ...local, ...quiet, ...pinned]);
    },
  });
}

/** @param {string[]} flags */
export function installFromLockfile(flags) {
  const always = ['--frozen-lockfile', '--config.confirmModulesPurge=false', '--loglevel=error'];
  runQuietly('pnpm', ['install', ...always, ...flags]);
}

export async function ensureInstalled() {
  await ensureTools();
  await ensure({
    name: 'install dependencies',
    inputs: [read('pnpm-lock.yaml')],
    product: join(root, 'node_modules', '.bin', 'turbo'),
    make() {
      installFromLockfile(['--prod=false']);
    },
  });
}
