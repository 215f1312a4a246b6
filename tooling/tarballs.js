// Builds and packs every package that is published, into the given folder or into tarballs/.
// Only pnpm can pack them: npm would leave their `workspace:` dependencies as they are.
import { join, resolve } from 'node:path';
import { ensureInstalled, root, run } from './setup.js';

const published = ['--filter=./packages/*', '--filter=./apps/cli'];
const given = process.argv.at(2);
// npm starts a script in the checkout, and says in INIT_CWD where the user stood.
const folder = given ? resolve(process.env.INIT_CWD ?? '.', given) : join(root, 'tarballs');

await ensureInstalled();
process.exitCode =
  run('pnpm', ['turbo', 'run', 'build', '--output-logs=errors-only', ...published], 'inherit') ||
  run('pnpm', [...published, 'pack', '--pack-destination', folder], ['ignore', 'ignore', 2]);
if (process.exitCode === 0) console.log(`Packed into ${folder}.`);
