/** Texts are looked up this many at a time. */
export const BATCH = 256;
/**
 * An entry is its id, its length, and then its code units, four to a word. If one needs more than
 * a byte they are two to a word, and the length is negated.
 */
const HEADER = 2;
const UNITS_AT_ONCE = 4096;

/**
 * A hash table from texts to ids, outside the JavaScript heap. It holds copies, so a name cut from
 * a file does not keep the file's text alive.
 *
 * With a million names nearly every lookup waits twice for memory. A Map waits for each in turn;
 * here the reads of a whole batch are started together, and overlap.
 */
export class TextIndex {
  /** Pairs of a hash and the place of its entry in `entries`, which is 0 in a free slot. */
  private slots = new Int32Array(16);
  private entries: Int32Array = new Int32Array(64);
  private entriesEnd = 1;
  private size = 0;
  /** The texts of the batch, as entries without an id. */
  private staged: Int32Array = new Int32Array(64);
  private readonly stagedStarts = new Int32Array(BATCH + 1);
  private readonly stagedHashes = new Int32Array(BATCH);
  stagedCount = 0;
  /** Random, so that no file can be made of names that collide. Ids do not depend on it. */
  private readonly seed = (Math.random() * 2 ** 32) | 0;
  /** Keeps the reads of `prefetch` from being optimised away. */
  private touched = 0;

  /** Adds a text to the batch, which must not be full. */
  stage(text: string): void {
    const start = this.stagedStarts[this.stagedCount];
    const room = start + HEADER + (text.length >> 1) + 1;
    if (room > this.staged.length) this.staged = grown(this.staged, room);
    const { staged } = this;
    const end = pack(text, 8, staged, start) || pack(text, 16, staged, start);
    let hash = this.seed;
    for (let at = start + 1; at < end; at++) {
      hash = Math.imul(hash ^ staged[at], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b);
    this.stagedHashes[this.stagedCount] = hash ^ (hash >>> 16);
    this.stagedStarts[++this.stagedCount] = end;
  }

  /** Empties the batch, and writes its ids from `ids[start]` on. `newId` numbers a new text, given its place. */
  internStaged(ids: Int32Array, start: number, newId: (place: number) => number): void {
    while (3 * (this.size + this.stagedCount) > this.slots.length) this.doubleSlots();
    this.prefetch();
    for (let item = 0; item < this.stagedCount; item++) {
      const slot = this.slotOf(item);
      if (this.slots[slot + 1] === 0) this.insert(item, slot, newId(this.entriesEnd));
      ids[start + item] = this.entries[this.slots[slot + 1]];
    }
    this.stagedCount = 0;
  }

  /** The id of a text, or -1. The batch must be empty. */
  find(text: string): number {
    this.stage(text);
    this.stagedCount = 0;
    const place = this.slots[this.slotOf(0) + 1];
    return place === 0 ? -1 : this.entries[place];
  }

  textAt(place: number): string {
    const { entries } = this;
    const length = Math.abs(entries[place + 1]);
    const bits = entries[place + 1] < 0 ? 16 : 8;
    let text = '';
    for (let from = 0; from < length; from += UNITS_AT_ONCE) {
      const units = new Array<number>(Math.min(length - from, UNITS_AT_ONCE));
      for (let at = 0, bit = from * bits; at < units.length; at++, bit += bits) {
        units[at] = (entries[place + HEADER + (bit >>> 5)] >>> (bit & 31)) & ((1 << bits) - 1);
      }
      text += String.fromCharCode.apply(null, units);
    }
    return text;
  }

  private prefetch(): void {
    const { slots, entries, stagedHashes, stagedStarts, stagedCount } = this;
    const mask = slots.length - 2;
    let { touched } = this;
    for (let item = 0; item < stagedCount; item++) touched ^= slots[stagedHashes[item] & mask];
    for (let item = 0; item < stagedCount; item++) {
      let slot = stagedHashes[item] & mask;
      while (slots[slot] !== stagedHashes[item] && slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      const first = slots[slot + 1];
      const last =
        Math.min(first + stagedStarts[item + 1] - stagedStarts[item], entries.length) - 1;
      touched ^= entries[first] ^ entries[last];
    }
    this.touched = touched;
  }

  /** The slot that holds a staged text, or else the free one where it belongs. */
  private slotOf(item: number): number {
    const { slots } = this;
    const hash = this.stagedHashes[item];
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0 && !(slots[slot] === hash && this.isAt(item, slots[slot + 1]))) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private isAt(item: number, place: number): boolean {
    const { staged, entries } = this;
    const start = this.stagedStarts[item];
    const words = this.stagedStarts[item + 1] - start;
    for (let word = 1; word < words; word++) {
      if (staged[start + word] !== entries[place + word]) return false;
    }
    return true;
  }

  private insert(item: number, slot: number, id: number): void {
    const place = this.entriesEnd;
    const start = this.stagedStarts[item];
    const words = this.stagedStarts[item + 1] - start;
    if (place + words > this.entries.length) this.entries = grown(this.entries, place + words);
    this.entries[place] = id;
    for (let word = 1; word < words; word++) this.entries[place + word] = this.staged[start + word];
    this.entriesEnd += words;
    this.slots[slot] = this.stagedHashes[item];
    this.slots[slot + 1] = place;
    this.size++;
  }

  private doubleSlots(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}

/** Writes an entry but for its id, and returns its end, or 0 if a unit needs more `bits`. */
function pack(text: string, bits: 8 | 16, words: Int32Array, start: number): number {
  let end = start + HEADER;
  let word = 0;
  let shift = 0;
  let allUnits = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    allUnits |= unit;
    word |= unit << shift;
    shift += bits;
    if (shift < 32) continue;
    words[end++] = word;
    word = shift = 0;
  }
  if (shift > 0) words[end++] = word;
  words[start + 1] = bits === 8 ? text.length : -text.length;
  return allUnits >> bits === 0 ? end : 0;
}

/** Fresh memory costs nothing until it is written, so a large step saves copies at no price. */
export function grown(words: Int32Array, needed: number): Int32Array {
  if (needed >= 2 ** 31) throw new RangeError('One side of the market takes more than 8 GiB.');
  const larger = new Int32Array(Math.min((needed < 2 ** 24 ? 4 : 2) * needed, 2 ** 31 - 1));
  larger.set(words);
  return larger;
}
