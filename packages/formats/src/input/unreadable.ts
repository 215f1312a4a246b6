import { FormatError } from '../errors.js';

const piped = (tool: string): string =>
  `Unpack it first, as in: ${tool} FILE | second-price solve -`;

/** Files that are often given by mistake, by their first bytes. */
const UNREADABLE: readonly (readonly [signature: RegExp, advice: string])[] = [
  [
    /^\xd0\xcf.\xe0\xa1\xb1/,
    'an old or password-protected workbook. Save it as plain .xlsx or as CSV',
  ],
  [/^\xfd7zXZ/, `packed with xz. ${piped('xzcat')}`],
  [/^BZh\d1AY&SY/, `packed with bzip2. ${piped('bzcat')}`],
  [/^\(\xb5\/\xfd/, `packed with zstd. ${piped('zstdcat')}`],
  [/^(7z\xbc\xaf|.{257}ustar(\0|\s\s\0))/s, 'an archive. Unpack it, and give one of its files'],
  [/^PAR1.*\0/s, 'a Parquet file. Save it as CSV'],
  [/^SQLite format 3/, 'an SQLite database. Export its table as CSV'],
  [/^%PDF-/, 'a PDF document. Save its table as CSV'],
  [/^\s*<(!doctype html|html[\s>]|\?xml\s)/i, 'HTML or XML. Save its table as CSV'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer. Fetch the file itself with: git lfs pull'],
];

export function refuseUnreadable(firstBlock: Uint8Array): void {
  const start = String.fromCharCode(...firstBlock.subarray(0, 512));
  const known = UNREADABLE.find(([signature]) => signature.test(start));
  if (known) throw new FormatError(`This is ${known[1]}.`);
}
