import { pack, unpack } from './packed-text.js';

/** Texts are looked up this many at a time. */
export const BATCH = 256;
/**
 * A slot is four words, and free if the first is 0. A text that packs into three words lies in its
 * slot, after its id + 1. A longer one leaves `~id`, its hash, and where its entry starts and ends.
 */
const SLOT = 4;
const INLINE = SLOT - 1;

/**
 * A hash table from texts to ids, outside the JavaScript heap. It holds copies, so a name cut from
 * a file does not keep the file's text alive.
 *
 * With a million names, a lookup costs what it waits for memory. A Map waits twice or more, for
 * each in turn. Here a short text waits once, and the reads of a whole batch overlap.
 */
export class TextIndex {
  private slots = new Int32Array(4 * SLOT);
  /** For each text, its number of words and then the words. */
  private entries: Int32Array = new Int32Array(64);
  private entriesEnd = 0;
  private size = 0;
  /** The words of the batch's texts. */
  private staged: Int32Array = new Int32Array(64);
  private readonly stagedStarts = new Int32Array(BATCH + 1);
  private readonly stagedHashes = new Int32Array(BATCH);
  stagedCount = 0;
  /** Random, so that no file can be made of names that collide. Ids do not depend on it. */
  private readonly seed = (Math.random() * 2 ** 32) | 0;
  /** The places in `entries` that `prefetch` is about to read. */
  private readonly wanted = new Int32Array(2 * BATCH);
  /** Keeps the reads of `prefetch` from being optimised away. */
  private touched = 0;

  /** Adds a text to the batch, which must not be full. */
  stage(text: string): void {
    const start = this.stagedStarts[this.stagedCount];
    const room = start + INLINE + (text.length >> 1);
    if (room > this.staged.length) this.staged = grown(this.staged, room);
    let end = pack(text, this.staged, start);
    while (end < start + INLINE) this.staged[end++] = 0;
    this.stagedHashes[this.stagedCount] = hashOf(this.staged, start, end, this.seed);
    this.stagedStarts[++this.stagedCount] = end;
  }

  /** Empties the batch, and writes its ids from `ids[start]` on. `newId` numbers a new text, given its place. */
  internStaged(ids: Int32Array, start: number, newId: (place: number) => number): void {
    while (3 * SLOT * (this.size + this.stagedCount) > 2 * this.slots.length) this.doubleSlots();
    this.prefetch();
    for (let item = 0; item < this.stagedCount; item++) {
      const slot = this.slotOf(item);
      if (this.slots[slot] === 0) this.insert(item, slot, newId(this.entriesEnd));
      ids[start + item] = this.idIn(slot);
    }
    this.stagedCount = 0;
  }

  /** The id of a text, or -1. The batch must be empty. */
  find(text: string): number {
    this.stage(text);
    this.stagedCount = 0;
    return this.idIn(this.slotOf(0));
  }

  textAt(place: number): string {
    return unpack(this.entries, place + 1, place + 1 + this.entries[place]);
  }

  private idIn(slot: number): number {
    const first = this.slots[slot];
    return first < 0 ? ~first : first - 1;
  }

  /** Reads what the batch will need. The shorter each loop, the more of its reads overlap. */
  private prefetch(): void {
    const { slots, entries, stagedHashes, stagedStarts, stagedCount, wanted } = this;
    const mask = slots.length - SLOT;
    let { touched } = this;
    for (let item = 0; item < stagedCount; item++) touched ^= slots[stagedHashes[item] & mask];
    const hasLongTexts = stagedStarts[stagedCount] > INLINE * stagedCount;
    let count = 0;
    for (let item = 0; hasLongTexts && item < stagedCount; item++) {
      const hash = stagedHashes[item];
      let slot = hash & mask;
      while (slots[slot] !== 0 && slots[slot + 1] !== hash) slot = (slot + SLOT) & mask;
      if (slots[slot] >= 0) continue;
      wanted[count++] = slots[slot + 2];
      wanted[count++] = slots[slot + 3];
    }
    for (let at = 0; at < count; at++) touched ^= entries[wanted[at]];
    this.touched = touched;
  }

  /** The slot that holds a staged text, or else the free one where it belongs. */
  private slotOf(item: number): number {
    const { slots } = this;
    const mask = slots.length - SLOT;
    let slot = this.stagedHashes[item] & mask;
    while (slots[slot] !== 0 && !this.holds(slot, item)) slot = (slot + SLOT) & mask;
    return slot;
  }

  private holds(slot: number, item: number): boolean {
    const { slots, staged, entries } = this;
    const start = this.stagedStarts[item];
    const words = this.stagedStarts[item + 1] - start;
    if (slots[slot] > 0) {
      const difference =
        (slots[slot + 1] ^ staged[start]) |
        (slots[slot + 2] ^ staged[start + 1]) |
        (slots[slot + 3] ^ staged[start + 2]);
      return difference === 0 && words === INLINE;
    }
    const place = slots[slot + 2];
    if (slots[slot + 1] !== this.stagedHashes[item] || entries[place] !== words) return false;
    for (let word = 0; word < words; word++) {
      if (staged[start + word] !== entries[place + 1 + word]) return false;
    }
    return true;
  }

  private insert(item: number, slot: number, id: number): void {
    const { slots, staged, entriesEnd: place } = this;
    const start = this.stagedStarts[item];
    const words = this.stagedStarts[item + 1] - start;
    this.entriesEnd += 1 + words;
    if (this.entriesEnd > this.entries.length) this.entries = grown(this.entries, this.entriesEnd);
    this.entries[place] = words;
    for (let word = 0; word < words; word++) this.entries[place + 1 + word] = staged[start + word];
    const isInline = words === INLINE;
    slots[slot] = isInline ? id + 1 : ~id;
    slots[slot + 1] = isInline ? staged[start] : this.stagedHashes[item];
    slots[slot + 2] = isInline ? staged[start + 1] : place;
    slots[slot + 3] = isInline ? staged[start + 2] : place + words;
    this.size++;
  }

  private doubleSlots(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - SLOT;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from] === 0) continue;
      const hash = old[from] < 0 ? old[from + 1] : hashOf(old, from + 1, from + SLOT, this.seed);
      let slot = hash & mask;
      while (slots[slot] !== 0) slot = (slot + SLOT) & mask;
      for (let word = 0; word < SLOT; word++) slots[slot + word] = old[from + word];
    }
    this.slots = slots;
  }
}

function hashOf(words: Int32Array, start: number, end: number, seed: number): number {
  let hash = seed;
  for (let at = start; at < end; at++) {
    hash = Math.imul(hash ^ words[at], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash, 0x85ebca6b);
  return hash ^ (hash >>> 16);
}

/** Fresh memory costs nothing until it is written, so a large step saves copies at no price. */
export function grown(words: Int32Array, needed: number): Int32Array {
  if (needed >= 2 ** 31) throw new RangeError('One side of the market takes more than 8 GiB.');
  const larger = new Int32Array(Math.min((needed < 2 ** 24 ? 4 : 2) * needed, 2 ** 31 - 1));
  larger.set(words);
  return larger;
}
