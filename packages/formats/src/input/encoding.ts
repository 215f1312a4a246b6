import { quote } from '@second-price/graph';
import { FormatError } from '../errors.js';
import { startsWith } from './bytes.js';

// Without `stream`, some releases of Node read windows-1252 as Latin-1.
const STREAM = { stream: true };

type PlatformDecoder = InstanceType<typeof TextDecoder>;

/** The text is not in the encoding that it began in. `before` is the good part of the last block. */
export class EncodingFault extends Error {
  constructor(
    reason: string,
    readonly before: string,
  ) {
    super(reason);
  }
}

/**
 * Decodes a file block by block. A byte-order mark decides first, then the `given` encoding.
 * Otherwise it is UTF-8, unless the first block beyond ASCII is not: then it is a code page.
 */
export class Decoder {
  readonly notes: string[] = [];
  private readonly utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  private other?: PlatformDecoder;
  private surelyUtf8: boolean;
  /** The start of a UTF-8 character that the last block ended in. */
  private unfinished: Uint8Array = new Uint8Array();

  constructor(firstBlock: Uint8Array, given?: string) {
    const label = markedEncoding(firstBlock) ?? given ?? unmarkedUtf16(firstBlock);
    const decoder = label === undefined ? undefined : decoderFor(label);
    this.surelyUtf8 = decoder?.encoding === 'utf-8';
    if (!this.surelyUtf8) this.other = decoder;
  }

  /** Call once more without a block, at the end. */
  async decode(block?: Uint8Array): Promise<string> {
    if (this.other) return decodeOther(this.other, block);
    const bytes = joined(this.unfinished, block);
    const end = block ? lastCharacterStart(bytes) : bytes.length;
    this.unfinished = bytes.subarray(end);
    try {
      const text = this.utf8.decode(bytes.subarray(0, end));
      this.surelyUtf8 ||= text.length < end;
      return text;
    } catch {
      return this.switchToCodePage(bytes);
    }
  }

  private async switchToCodePage(bytes: Uint8Array): Promise<string> {
    const text = new TextDecoder().decode(bytes);
    const invalid = text.split('\ufffd').length - 1;
    const valid = text.replace(/[\p{ASCII}\ufffd]+/gu, '').length;
    const { guessCodePage } = await import('./code-page.js');
    const codePage = guessCodePage(bytes);
    const isMixed = valid > (codePage === 'windows-1252' ? invalid / 2 : 4 * invalid);
    if (this.surelyUtf8 || isMixed) {
      throw new EncodingFault(
        'The file is UTF-8, but this line is not. Save all of it in one encoding.',
        text.slice(0, text.indexOf('\ufffd')),
      );
    }
    this.other = decoderFor(codePage);
    this.notes.push(
      `Read as ${codePage}, since it is not UTF-8. If names look wrong, give --encoding.`,
    );
    return decodeOther(this.other, bytes);
  }
}

function decodeOther(decoder: PlatformDecoder, block?: Uint8Array): string {
  try {
    return block ? decoder.decode(block, STREAM) : decoder.decode();
  } catch {
    const text = new TextDecoder(decoder.encoding).decode(block, STREAM);
    throw new EncodingFault(
      `The text is not valid ${decoder.encoding}. Name its encoding with --encoding.`,
      text.slice(0, text.indexOf('\ufffd')),
    );
  }
}

function decoderFor(label: string): PlatformDecoder {
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    throw new FormatError(
      `The encoding ${quote(label)} is unknown. Try utf-8, utf-16le, windows-1250 or shift_jis.`,
    );
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xff\xfe\0\0') || startsWith(bytes, '\0\0\xfe\xff')) {
    throw new FormatError('The file is UTF-32. Save it as UTF-8 or UTF-16.');
  }
  if (startsWith(bytes, '\xef\xbb\xbf')) return 'utf-8';
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  return startsWith(bytes, '\xfe\xff') ? 'utf-16be' : undefined;
}

/** In UTF-16, separators and digits put zero bytes on one side of their pairs. */
function unmarkedUtf16(block: Uint8Array): string | undefined {
  const sample = block.subarray(0, 1024);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at & 1] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= Math.max(1, sample.length / 8)) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Where a UTF-8 character that may go on in the next block starts, or else the end. */
function lastCharacterStart(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= bytes.length - 3 && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}

function joined(first: Uint8Array, second: Uint8Array = new Uint8Array()): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
