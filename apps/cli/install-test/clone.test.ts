import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { expectProvenByHighs, solveWithHighs } from './needs-highs.js';
import { copyCheckout, projectWith, run, temporaryFolder, tool } from './outside.js';

const home = temporaryFolder();
const solve = solveWithHighs(home);

test('the launcher sets a fresh clone up once, with a clean stdout, and follows edits', async () => {
  const clone = copyCheckout(join(home, 'launcher'));
  const launch = (...args) => run(home, join(clone, 'second-price'), ...args);

  const atOnce = await Promise.all([launch(...solve), launch(...solve)]);
  atOnce.forEach(expectProvenByHighs);
  expect(
    atOnce
      .map(({ stderr }) => stderr)
      .join('')
      .match(/build the CLI/g),
  ).toHaveLength(1);
  expect((await launch('--version')).stderr).toBe('');

  const main = join(clone, 'apps', 'cli', 'src', 'main.ts');
  fs.appendFileSync(main, "console.log('edited');");
  expect((await launch('--version')).stdout).toContain('edited');
  fs.appendFileSync(main, 'not TypeScript');
  await expect(launch('--version')).rejects.toThrow(/Could not build the CLI.*main\.ts/s);
});

test('npm installs the command from a git URL', async () => {
  const repository = copyCheckout(join(home, 'repository'));
  const git = (...args) => run(repository, 'git', ...args);
  await git('init');
  await git('add', '.');
  await git(
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '--message=Test',
  );

  const project = await projectWith(join(home, 'project'), [`git+${pathToFileURL(repository)}`]);
  fs.rmSync(repository, { recursive: true });
  const command = join(project, 'node_modules', '.bin', 'second-price');
  expectProvenByHighs(await run(project, command, ...solve));
});

test('changeset version raises a package and those that depend on it, with changelogs', async () => {
  const clone = copyCheckout(join(home, 'release'));
  const read = (path) => fs.readFileSync(join(clone, path), 'utf8');
  const versions = () =>
    ['packages/graph', 'packages/matching', 'apps/cli'].map(
      (folder) => JSON.parse(read(`${folder}/package.json`)).version,
    );
  const before = versions();
  fs.writeFileSync(
    join(clone, '.changeset', 'test.md'),
    "---\n'@second-price/graph': major\n---\n\nA change.\n",
  );

  await run(clone, tool('.', 'changeset'), 'version');
  versions().forEach((version, index) => expect(version).not.toBe(before[index]));
  expect(read('packages/graph/CHANGELOG.md')).toContain('A change.');
  expect(read('packages/matching/CHANGELOG.md')).toContain('@second-price/graph@');
  expect(fs.readdirSync(join(clone, '.changeset'))).toEqual(['config.json']);
});
