import { vi } from 'vitest';

/** Runs a command in this process, and returns what it wrote and its exit code. */
export async function runCommand(command, args) {
  const written = { stdout: '', stderr: '' };
  const spies = ['stdout', 'stderr'].map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      written[name] += text;
      return true;
    }),
  );
  const throwOnExit = (each) => each.exitOverride().commands.forEach(throwOnExit);
  throwOnExit(command);
  try {
    await command.parseAsync(args, { from: 'user' });
    return { ...written, code: process.exitCode ?? 0 };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.exitCode = undefined;
  }
}
