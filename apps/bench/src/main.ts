import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { Argument, program } from 'commander';
import type { Suite } from './suite.js';

const folder = new URL('suites/', import.meta.url);
const names = readdirSync(folder).map((file) => file.replace(/\.ts$/, ''));

program
  .name('npm run bench --')
  .description('Measures Second Price beside its peers, and compares the answers.')
  .addArgument(new Argument('[suites...]', 'what to run; all by default').choices(names))
  .option('--only <text>', 'run only the cases whose name contains this text', '')
  .action(async (chosen: string[], { only }: { only: string }) => {
    console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
    for (const name of chosen.length > 0 ? chosen : names) {
      console.log(`\n## ${name}\n`);
      const { run } = (await import(new URL(`${name}.ts`, folder).href)) as { run: Suite };
      await run({ wanted: (caseName) => caseName.includes(only) });
    }
  });
await program.parseAsync();
