import { once } from 'node:events';
import { isatty } from 'node:tty';
import { printable } from '@second-price/formats';
import picocolors from 'picocolors';

type StandardStream = typeof process.stdout | typeof process.stderr;
type Colors = ReturnType<typeof picocolors.createColors>;

/** Writes a result to stdout as it stands, waiting for a slow reader. */
export async function print(text: string | Iterable<string>): Promise<void> {
  for (const chunk of typeof text === 'string' ? [text] : text) {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  }
}

export function printLines(lines: readonly string[]): Promise<void> {
  return print(`${lines.join('\n')}\n`);
}

export function printJson(value: object): Promise<void> {
  return print(`${printable(JSON.stringify(value))}\n`);
}

/** Writes one line to stderr. Only `label` may hold colours. */
export function note(text: string, label = ''): void {
  process.stderr.write(`${label}${printable(text)}\n`);
}

export function isTerminal(stream: StandardStream): boolean {
  return isatty(stream.fd) && process.env.TERM !== 'dumb';
}

/** Colours, where the stream is a terminal and NO_COLOR is not set. */
export function paint(stream: StandardStream = process.stdout): Colors {
  return picocolors.createColors(isTerminal(stream) && !process.env.NO_COLOR);
}

/** When a reader such as `head` has seen enough, there is nothing left to do or to say. */
export function quitQuietlyOnClosedPipe(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || error.code === 'ECONNRESET') process.exit();
    note(`Cannot write the result: ${error.message}.`, 'error: ');
    process.exit(2);
  });
  // Losing the notes is no reason to lose the answer.
  process.stderr.on('error', () => undefined);
}
