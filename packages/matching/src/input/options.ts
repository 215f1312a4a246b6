import { quote } from '@second-price/graph';

/** Refuses options that would be lost silently: a bare value in their place, or a misspelt name. */
export function checkOptions<Options extends object>(
  options: Options,
  ...known: (keyof Options & string)[]
): void {
  const given: unknown = options;
  const shape = (): string => `{ ${known.join(', ')} }`;
  if (typeof given !== 'object' || given === null || Symbol.iterator in given) {
    throw new TypeError(`Options must be an object ${shape()}, not ${quote(given)}.`);
  }
  const unknown = Object.keys(given).find((name) => !known.some((other) => other === name));
  if (unknown === undefined) return;
  throw new TypeError(`There is no option ${quote(unknown)} here, only ${shape()}.`);
}

/** Reads an option that is off by default. */
export function readFlag(options: object, name: string): boolean {
  const flag: unknown = Reflect.get(options, name) ?? false;
  if (typeof flag === 'boolean') return flag;
  throw new TypeError(`${name} must be true or false, not ${quote(flag)}.`);
}
