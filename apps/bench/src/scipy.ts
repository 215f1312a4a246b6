import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Debian installs SciPy for the system's Python, which need not be the first on the PATH. */
const python =
  process.env.PYTHON ?? (existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3');

/** Runs a script of peers/ with `input` on stdin, and parses the JSON that it prints. */
export function runScipy(
  script: string,
  parameters: readonly (string | number)[],
  input: Int32Array | Float64Array,
): unknown {
  const path = fileURLToPath(new URL(`../peers/${script}`, import.meta.url));
  const { status, stdout } = spawnSync(python, [path, ...parameters.map(String)], {
    input,
    encoding: 'utf8',
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  if (status === 0) return JSON.parse(stdout);
  throw new Error(
    `Could not run the SciPy peer with ${python}. On Debian: apt install python3-scipy`,
  );
}
