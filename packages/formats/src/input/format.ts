import { quote } from '@second-price/graph';
import type { Input } from './input.js';

/** One way to read a file. */
export interface Format<Options, Result> {
  /** What `format` may be called. The first is the usual name. */
  readonly names: readonly string[];
  /** Looks at the head and the extension. Without it, the format is read only by name. */
  readonly recognises?: (input: Input) => boolean;
  readonly read: (input: Input, options: Options) => Promise<Result>;
}

/** The format with the given name, or else the first that recognises the input. */
export function findFormat<Options, Result>(
  formats: readonly Format<Options, Result>[],
  input: Input,
  name?: string,
): Format<Options, Result> | undefined {
  if (name === undefined) return formats.find((format) => format.recognises?.(input));
  const named = formats.find(({ names }) => names.includes(name));
  if (named) return named;
  const known = formats.flatMap(({ names }) => names).join(', ');
  throw new RangeError(`format must be one of ${known}, not ${quote(name)}.`);
}
