import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { root } from './setup.js';

const folder = resolve(root, process.env.SECOND_PRICE_DATA ?? '../shared/data');

/** Whether the public data sets, which are not part of this repository, are on this machine. */
export function hasPublicData(suite: string): boolean {
  const present = existsSync(folder);
  if (!present) console.warn(`Skipped ${suite}: set SECOND_PRICE_DATA to the public data sets.`);
  return present;
}

export function publicData(path: string): string {
  return resolve(folder, path);
}
