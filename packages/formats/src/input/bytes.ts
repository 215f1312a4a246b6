import { quote } from '@second-price/graph';
import { FormatError } from '../errors.js';
import { limits } from '../limits.js';

/** What a reader reads. A string is the content itself, not a path. */
export type Source = string | Uint8Array | ArrayBuffer | Blob | AsyncIterable<Uint8Array | string>;

export type Bytes = Uint8Array<ArrayBuffer>;

/** Small enough that the rows of one block die young, large enough to detect a format from. */
const BLOCK_SIZE = 65_536;

/** The source in blocks of one size, but for the last, however it was cut when it came. */
export async function* blocksOf(source: Source): AsyncGenerator<Bytes, void> {
  let block = new Uint8Array(BLOCK_SIZE);
  let filled = 0;
  for await (const piece of piecesOf(source)) {
    const bytes = typeof piece === 'string' ? new TextEncoder().encode(piece) : piece;
    for (let at = 0; at < bytes.length;) {
      const part = bytes.subarray(at, at + BLOCK_SIZE - filled);
      block.set(part, filled);
      filled += part.length;
      at += part.length;
      if (filled < BLOCK_SIZE) break;
      yield block;
      block = new Uint8Array(BLOCK_SIZE);
      filled = 0;
    }
  }
  if (filled > 0) yield block.subarray(0, filled);
}

function piecesOf(
  source: Source,
): Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string> {
  if (typeof source === 'string' || ArrayBuffer.isView(source)) return [source];
  if (source instanceof ArrayBuffer) return [new Uint8Array(source)];
  if (source instanceof Blob) return drain(source.stream());
  if (Symbol.asyncIterator in Object(source)) return source;
  throw new TypeError(`A source is text, bytes, a Blob or a stream, not ${quote(source)}.`);
}

/** Not every browser can iterate over a stream. */
async function* drain(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array, void> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

/** Puts back an item that was taken to be looked at. */
export async function* rejoined<Item>(
  first: Item,
  rest: AsyncIterable<Item>,
): AsyncGenerator<Item, void> {
  yield first;
  yield* rest;
}

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, signature.length)) === signature;
}

/** Unpacks gzip with the platform's decoder, which checks the checksum. */
export async function* gunzip(blocks: AsyncIterable<Bytes>): AsyncGenerator<Uint8Array, void> {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  let packed = 0;
  let unpacked = 0;
  let isReading = true;
  let sourceFailure = undefined as Error | undefined;
  const feed = async (): Promise<void> => {
    for await (const block of blocks) {
      packed += block.length;
      isReading = false;
      await writer.write(block);
      isReading = true;
    }
    isReading = false;
    await writer.close();
  };
  // A failure on this side shows on the other.
  feed().catch((error: unknown) => {
    if (isReading) sourceFailure = error as Error;
    return writer.abort(error).catch(() => undefined);
  });

  try {
    for await (const piece of drain(readable)) {
      unpacked += piece.length;
      checkRatio(packed, unpacked);
      yield piece;
    }
  } catch (error) {
    if (error instanceof FormatError) throw error;
    throw sourceFailure ?? new FormatError('The gzip data is damaged or cut short.');
  }
}

function checkRatio(packed: number, unpacked: number): void {
  if (unpacked <= Math.max(limits.freelyUnpackedBytes, limits.unpackingRatio * packed)) return;
  throw new FormatError(
    `The gzip data unpacks to more than the limit of ${limits.unpackingRatio} times its size. If that is right, unpack it first.`,
  );
}

export async function concatenate(
  blocks: AsyncIterable<Bytes>,
  check: (size: number) => void,
): Promise<Bytes> {
  const parts: Bytes[] = [];
  let size = 0;
  for await (const block of blocks) {
    check((size += block.length));
    parts.push(block);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}
