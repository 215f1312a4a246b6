import { spawnSync } from 'node:child_process';

/** Whether the program is installed, in the flavour whose --version names `maker`. */
export function hasProgram(name, maker) {
  const found = Boolean(
    spawnSync(name, ['--version'], { encoding: 'utf8' }).stdout?.includes(maker),
  );
  if (!found) console.warn(`Skipped the tests that need ${name} (${maker}).`);
  return found;
}
