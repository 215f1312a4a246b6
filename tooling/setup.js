// Makes a bare checkout usable with only Node and npm. Every step is skipped when it is up to
// date, and reports on stderr, so that a program can read the launcher's stdout.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
const tools = join(root, '.tools');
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
    TURBO_TELEMETRY_DISABLED: '1',
  };
  const shell = process.platform === 'win32';
  return spawnSync(command, args, { cwd: root, env, stdio, shell }).status ?? 1;
}

/**
 * Runs a command unless it last succeeded with the same inputs and its product is still there.
 * @param {{ name: string, inputs: string[], product: string, command: string[] }} step
 */
function ensure({ name, inputs, product, command: [command, ...args] }) {
  const stamp = join(tools, `${name.replaceAll(' ', '-')}.stamp`);
  const digest = createHash('sha256').update(inputs.join('\0')).digest('hex');
  if (fs.existsSync(product) && fs.existsSync(stamp) && read(stamp) === digest) return;
  console.error(`Setting up: ${name}…`);
  fs.mkdirSync(tools, { recursive: true });
  fs.rmSync(stamp, { force: true });
  if (run(command, args, ['ignore', 2, 2]) !== 0) {
    console.error(`Could not ${name}: "${[command, ...args].join(' ')}" failed.`);
    process.exit(2);
  }
  fs.writeFileSync(stamp, digest);
}

/** @param {string} path */
function read(path) {
  return fs.readFileSync(path, 'utf8');
}

/** @param {string} folder */
function workspaces(folder) {
  return fs
    .readdirSync(join(root, folder))
    .map((name) => join(root, folder, name))
    .filter((path) => fs.existsSync(join(path, 'package.json')));
}

export function ensurePnpm() {
  const pinned = /"packageManager": "(.+?)"/.exec(read(join(root, 'package.json')))?.[1] ?? 'pnpm';
  const flags = ['--no-save', '--no-audit', '--no-fund', '--global=false', '--loglevel=error'];
  ensure({
    name: 'install pnpm',
    inputs: [pinned],
    product: join(toolsBin, 'pnpm'),
    command: ['npm', 'install', '--prefix', '.tools', ...flags, pinned],
  });
}

export function ensureInstalled() {
  ensurePnpm();
  ensure({
    name: 'install dependencies',
    inputs: [read(join(root, 'pnpm-lock.yaml'))],
    product: join(root, 'node_modules', '.bin', 'turbo'),
    command: [
      'pnpm',
      'install',
      '--frozen-lockfile',
      '--prod=false',
      '--config.confirmModulesPurge=false',
      '--loglevel=error',
    ],
  });
}

/** @returns {string} the path of the CLI's entry, built from the current sources */
export function ensureCliBuilt() {
  ensureInstalled();
  const cli = join(root, 'apps', 'cli');
  const sources = [...workspaces('packages'), cli].flatMap((folder) => [
    join(folder, 'package.json'),
    ...fs
      .readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
      .map((file) => join(folder, 'src', file)),
  ]);
  const product = join(cli, 'dist', 'main.js');
  ensure({
    name: 'build the CLI',
    inputs: sources.map((path) => `${path} ${fs.statSync(path).mtimeMs}`),
    product,
    command: [
      'pnpm',
      'turbo',
      'run',
      'build',
      '--filter=@second-price/cli',
      '--output-logs=errors-only',
    ],
  });
  return product;
}
