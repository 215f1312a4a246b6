import { once } from 'node:events';
import { isatty } from 'node:tty';
import { printable } from '@second-price/formats';
import picocolors from 'picocolors';

/** A whole text, or one in chunks where it may be too long for a string. */
export type Text = string | Iterable<string>;

type StandardStream = typeof process.stdout | typeof process.stderr;
type Colors = ReturnType<typeof picocolors.createColors>;

/** Writes a result to stdout as it stands, waiting for a slow reader. */
export async function print(text: Text): Promise<void> {
  for (const chunk of typeof text === 'string' ? [text] : text) {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  }
}

export function joinLines(lines: readonly string[]): string {
  return `${lines.join('\n')}\n`;
}

export function jsonLine(value: object): string {
  return `${printable(JSON.stringify(value))}\n`;
}

export function printLines(lines: readonly string[]): Promise<void> {
  return print(joinLines(lines));
}

export function printJson(value: object): Promise<void> {
  return print(jsonLine(value));
}

/** Writes one line to stderr. */
export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function noteError(text: string): void {
  process.stderr.write(`${paint(process.stderr).red('error:')} ${printable(text)}\n`);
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
    noteError(`Cannot write the result: ${error.message}.`);
    process.exit(2);
  });
  // Losing the notes is no reason to lose the answer.
  process.stderr.on('error', () => undefined);
}
