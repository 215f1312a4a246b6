import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readGraph, readMarket, readSetSystem, readSolution } from '../src/index.js';
import { expectFault, failure, goodsIn, inPieces, notesOn } from './reading.js';

const CLEAN = 'good,bidder,bid\nlamp,Zoë,1.5\nlamp,Bo,2\nvase,Bo,0\nvase,007,3\n';
const GOODS = ['lamp: Zoë Bo', 'vase: 007'];

const utf16 = (text) => Buffer.from(text, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');

const savings = {
  'as UTF-8': (text) => Buffer.from(text),
  'with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'as UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'as UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'as UTF-16LE without a mark': utf16,
  'as UTF-16BE without a mark': (text) => utf16(text).swap16(),
  'as windows-1252': latin1,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with CRCRLF': (text) => text.replaceAll('\n', '\r\r\n'),
  'without a last line end': (text) => text.trimEnd(),
  'with Ctrl-Z at its end': (text) => `${text}\x1a`,
  'with empty lines': (text) => `\n${text.replaceAll('\n', '\n \n')}`,
  gzipped: (text) => gzipSync(text),
  'gzipped in two members': (text) =>
    Buffer.concat([gzipSync(text.slice(0, 5)), gzipSync(text.slice(5))]),
  'as a Blob': (text) => new Blob([text]),
  'as an ArrayBuffer': (text) => new TextEncoder().encode(text).buffer,
  'as a Node stream': (text) => Readable.from([Buffer.from(text)]),
  'as a web stream': (text) => new Blob([text]).stream(),
  'a byte at a time': (text) => inPieces(Buffer.from(text), 1),
};

const readings = [
  [CLEAN, goodsIn],
  [',Zoë,Bo\nlamp,1,0\nvase,1,1\n', goodsIn],
  ['lamp Zoë\nvase Bo\n', goodsIn],
  ['{"good":"lamp","bidder":"Zoë"}\n{"good":"vase","bidder":"Bo"}\n', goodsIn],
  ['%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n', goodsIn],
  ['# NUMBER ALTERNATIVES: 2\n# ALTERNATIVE NAME 1: café\n2: 1,2\n', goodsIn],
  ['p edge 3 2\ne 1 2\ne 2 3\n', async (source) => (await readGraph(source)).graph],
  ['IheA@GUAo\n', async (source) => (await readGraph(source)).graph],
  ['2 2\n1 1\n1 2\n2 1 2\n', async (source) => (await readSetSystem(source)).sets],
  ['good,winner\nlamp,Zoë\n', async (source) => (await readSolution(source)).solution],
];

test.each(Object.entries(savings))('every format reads the same %s', async (_, save) => {
  for (const [text, read] of readings) expect(await read(save(text))).toEqual(await read(text));
});

test.each(
  Object.entries({
    nothing: CLEAN,
    tabs: CLEAN.replaceAll(',', '\t'),
    spaces: CLEAN.replaceAll(',', '   '),
    'semicolons and decimal commas': CLEAN.replaceAll(',', ';').replace('1.5', '1,5'),
    "Excel's sep line": `sep=;\n${CLEAN.replaceAll(',', ';')}`,
    'a title': `Bids by lot, bidder and day\n\n${CLEAN}`,
    'a title padded by a spreadsheet': `Spring sale,,\n,,\n${CLEAN}`,
    'rows of empty cells': CLEAN.replaceAll('\n', '\n,,\n'),
    'empty last columns': CLEAN.replaceAll('\n', ',,\n'),
    'a loud, padded header': CLEAN.replace('good,bidder,bid', ' GOOD ,Bidder\u00a0, BID (€)'),
    'a space after each comma': CLEAN.replaceAll(',', ', '),
    'every cell quoted': CLEAN.replace(/[^,\n]+/g, '"$&"'),
    'quotes after spaces': CLEAN.replace(/[^,\n]+/g, '"$&"').replaceAll(',', ', '),
    'columns in another order': CLEAN.replace(/(.+),(.+),(.+)/g, '$3,$2,$1'),
    'an index column': CLEAN.replace(/^./gm, (start, at) => `${at || ''},${start}`),
    comments: `# exported\n${CLEAN}# end\n`,
    'its header again': CLEAN.replace('vase', '\ufeffgood,bidder,bid\nvase'),
    'the bars of Markdown': CLEAN.replace(/(.+),(.+),(.+)/g, '| $1 | $2 | $3 |').replace(
      '\n',
      '\n|---|:--|--:|\n',
    ),
  }),
)('a table reads the same with %s', async (_, text) => {
  expect(await goodsIn(text)).toEqual(GOODS);
});

describe('encodings', () => {
  test('a guessed code page is noted, and can be overruled', async () => {
    const bytes = latin1('good,bidder\n\x80 5,Wa\xb3\xeasa\n');
    expect((await notesOn(bytes))[0]).toMatch(/windows-1252.*--encoding/);
    expect(await goodsIn(bytes)).toEqual(['€ 5: Wa³êsa']);
    expect(await goodsIn(bytes, { encoding: 'windows-1250' })).toEqual(['€ 5: Wałęsa']);
  });

  test('Cyrillic is told from Latin text', async () => {
    const line = 'настольная лампа,Анна Петровна Соколова';
    const bytes = latin1(
      `good,bidder\n${line}\n`.replace(/[А-я]/g, (letter) =>
        String.fromCharCode(letter.charCodeAt(0) - 0x350),
      ),
    );
    expect(await goodsIn(bytes)).toEqual([line.replace(',', ': ')]);
  });

  test('a code page may first show far into the file', async () => {
    const bytes = latin1(`good,bidder\n${'lamp,Bo\n'.repeat(40_000)}lamp,Zoë`);
    expect(await goodsIn(bytes)).toEqual(['lamp: Bo Zoë']);
  });

  test('characters, line ends and quotes survive the border between two blocks', async () => {
    const row = '"a ""€😀"",\r\nb",Zoë\r\n';
    for (let shift = 0; shift < 26; shift++) {
      const filler = `x,${'y'.repeat(32_755)}\r\n`.repeat(8).slice(0, -2 - shift);
      const text = `good,bidder\r\n${filler}\r\n${row.repeat(4)},late`;
      await expectFault(readMarket(text), 18, 'The good is missing');
      expect((await goodsIn(text.slice(0, -5))).slice(1)).toEqual(['a "€😀",\nb: Zoë']);
    }
  });

  test('two encodings in one file are refused, at the line', async () => {
    const mixed = Buffer.concat([Buffer.from('good,bidder\nlamp,Zoë\n'), latin1('vase,Zoë\n')]);
    await expectFault(readMarket(mixed), 3, 'one encoding');
  });

  test('an unknown encoding is refused', async () => {
    await expectFault(readMarket(latin1(CLEAN), { encoding: 'klingon' }), undefined, 'unknown');
  });
});

describe('files that cannot be read', () => {
  test.each([
    ['', 'empty'],
    ['\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', 'old or password-protected workbook'],
    ['BZh51AY&SY', 'bzcat'],
    ['\xfd7zXZ\0', 'xzcat'],
    ['\x28\xb5\x2f\xfd', 'zstdcat'],
    [`${'bids.csv'.padEnd(257, '\0')}ustar\0`, 'an archive'],
    ['PAR1\x15\0', 'Parquet'],
    ['SQLite format 3\0', 'SQLite'],
    ['%PDF-1.7', 'PDF'],
    ['<!DOCTYPE html>\n<html lang="en">', 'HTML'],
    ['version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1', 'Git LFS'],
    ['\xff\xfe\0\0g\0\0\0', 'UTF-32'],
    ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'not a text file'],
  ])('%j is named for what it is', async (content, cause) => {
    expect((await failure(readMarket(latin1(content)))).message).toContain(cause);
  });

  test('gzip that is cut short, damaged or doubled gives no market', async () => {
    const packed = gzipSync(CLEAN);
    const damaged = packed.map((byte, at) => (at === packed.length - 6 ? ~byte : byte));
    await expectFault(readMarket(packed.subarray(0, -4)), undefined, 'damaged or cut short');
    await expectFault(readMarket(damaged), undefined, 'damaged or cut short');
    await expectFault(readMarket(gzipSync(packed)), undefined, 'packed twice');
  });

  test("a source's own failure is passed on, also through gzip", async () => {
    const text = `good,bidder\n${'lamp,Bo\n'.repeat(20_000)}`;
    for (const bytes of [Buffer.from(text), gzipSync(text, { level: 0 })]) {
      const failing = async function* () {
        yield bytes.subarray(0, 100_000);
        throw new Error('The disk is gone.');
      };
      await expect(readMarket(failing())).rejects.toThrow('The disk is gone.');
    }
  });

  test('what is no source, or no format, is a fault of the caller', async () => {
    await expect(readMarket(7)).rejects.toThrow(TypeError);
    await expect(readMarket(CLEAN, { format: 'doc' })).rejects.toThrow(RangeError);
  });
});
