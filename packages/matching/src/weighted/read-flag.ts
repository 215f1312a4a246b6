import { quote } from '@second-price/graph';

/** Reads an option that is off by default. A bare `true` for the options would be lost silently. */
export function readFlag(options: unknown, name: string): boolean {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`Options are an object such as { ${name}: true }, not ${quote(options)}.`);
  }
  const flag: unknown = Reflect.get(options, name) ?? false;
  if (typeof flag === 'boolean') return flag;
  throw new TypeError(`${name} must be true or false, not ${quote(flag)}.`);
}
