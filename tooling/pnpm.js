// Runs the pinned pnpm with the given arguments, setting the checkout up first.
import { ensureInstalled, ensureTools, run } from './setup.js';

const args = process.argv.slice(2);
// These commands mend the lockfile, so they must not wait for an install that trusts it.
const changesLockfile = args.some((arg) => ['install', 'add', 'remove', 'update'].includes(arg));
if (changesLockfile) await ensureTools();
else await ensureInstalled();
process.exitCode = run('pnpm', args, 'inherit');
