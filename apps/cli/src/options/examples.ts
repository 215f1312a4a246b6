import { paint } from '../terminal/streams.js';

/** A section for the end of a help text. Each example is what follows `second-price`, or a pipeline. */
export function examples(lines: readonly string[]): string {
  const commands = lines.map((line) =>
    line.startsWith('second-price') ? line : `second-price ${line}`,
  );
  return [`\n${paint().bold('Examples:')}`, ...commands].join('\n  ');
}
