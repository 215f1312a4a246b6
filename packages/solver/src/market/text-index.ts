import { unpack } from './packed-text.js';
import { BATCH, TextBatch, grown } from './text-batch.js';

/** An entry is a text's id, its hash and its number of words, and then the words. */
const [ID, HASH, SIZE, WORDS] = [0, 1, 2, 3];
/** The fewest and the most words that a slot has room for. */
const [NARROWEST, WIDEST] = [2, 11];
/** The share of the texts that should fit into their slots. */
const MOST = 0.9;

/**
 * A hash table from texts to ids, outside the JavaScript heap. It holds copies, so a name cut from
 * a file does not keep the file's text alive.
 *
 * With a million names, a lookup costs what it waits for memory. A Map waits twice or more, for
 * each in turn. Here slots are as wide as most texts, which so wait once, and the reads of a whole
 * batch overlap.
 */
export class TextIndex {
  /** The texts that `internBatch` will look up. */
  readonly batch = new TextBatch(NARROWEST);
  /**
   * A slot is 1 + `width` words, and free if the first is 0. A text that fits lies in its slot,
   * after its id + 1. A longer one leaves `~place` of its entry, and its hash.
   */
  private slots = new Int32Array(2 * BATCH * (1 + NARROWEST));
  /** A power of two that leaves room for a batch of new texts. */
  private slotCount = 2 * BATCH;
  private width = NARROWEST;
  private entries: Int32Array = new Int32Array(64);
  private entriesEnd = 0;
  private size = 0;
  /** For each number of words up to the widest slot's, how many texts have it. */
  private readonly sizeCounts = new Int32Array(WIDEST + 1);
  /** The places in `slots` or `entries` that are about to be read. */
  private readonly wanted = new Int32Array(BATCH);
  /** Keeps the reads of `touch` from being optimised away. */
  private touched = 0;

  /** Empties the batch, and writes its ids to `ids`. `newId` numbers a new text, given its place. */
  internBatch(ids: Int32Array, newId: (place: number) => number): void {
    const { count } = this.batch;
    this.batch.close();
    this.prefetch(count);
    const { slots } = this;
    for (let item = 0; item < count; item++) {
      const slot = this.slotOf(item);
      if (slots[slot] === 0) this.fill(slot, this.addEntry(item, newId(this.entriesEnd)));
      ids[item] = this.idIn(slot);
    }
    if (3 * (this.size + BATCH) > 2 * this.slotCount) this.grow();
  }

  /** The id of a text, or -1. The batch must be empty. */
  find(text: string): number {
    this.batch.add(text);
    this.batch.close();
    return this.idIn(this.slotOf(0));
  }

  textAt(place: number): string {
    return unpack(this.entries, place + WORDS, place + WORDS + this.entries[place + SIZE]);
  }

  private idIn(slot: number): number {
    const first = this.slots[slot];
    return first < 0 ? this.entries[~first + ID] : first - 1;
  }

  private firstSlot(hash: number): number {
    return (hash & (this.slotCount - 1)) * (1 + this.width);
  }

  private nextSlot(slot: number): number {
    const next = slot + 1 + this.width;
    return next === this.slots.length ? 0 : next;
  }

  /** Reads the slots that the batch will need, and then the entries of its long texts. */
  private prefetch(count: number): void {
    const { slots, wanted, width } = this;
    const { hashes, sizes } = this.batch;
    for (let item = 0; item < count; item++) wanted[item] = this.firstSlot(hashes[item]);
    this.touch(slots, count, 2 * width + 1);
    let places = 0;
    for (let item = 0; item < count; item++) {
      if (sizes[item] <= width) continue;
      let slot = this.firstSlot(hashes[item]);
      while (slots[slot] !== 0 && slots[slot + 1] !== hashes[item]) slot = this.nextSlot(slot);
      if (slots[slot] < 0) wanted[places++] = ~slots[slot];
    }
    this.touch(this.entries, places, WORDS + WIDEST);
  }

  /** Reads each wanted word, and one further on. The shorter this loop, the more reads overlap. */
  private touch(words: Int32Array, count: number, further: number): void {
    const { wanted } = this;
    const last = words.length - 1;
    let { touched } = this;
    for (let at = 0; at < count; at++) {
      touched ^= words[wanted[at]] ^ words[Math.min(wanted[at] + further, last)];
    }
    this.touched = touched & 1;
  }

  /** The slot that holds a text of the batch, or else the free one where it belongs. */
  private slotOf(item: number): number {
    const { slots, width } = this;
    const { words, starts, sizes, hashes } = this.batch;
    const start = starts[item];
    const fits = sizes[item] <= width;
    let slot = this.firstSlot(hashes[item]);
    for (; slots[slot] !== 0; slot = this.nextSlot(slot)) {
      const isFound = fits
        ? areEqual(slots, slot + 1, words, start, width) && slots[slot] > 0
        : this.pointsTo(slot, item);
      if (isFound) break;
    }
    return slot;
  }

  private pointsTo(slot: number, item: number): boolean {
    const { slots, entries } = this;
    const { words, starts, sizes, hashes } = this.batch;
    if (slots[slot] > 0 || slots[slot + 1] !== hashes[item]) return false;
    const place = ~slots[slot];
    if (entries[place + SIZE] !== sizes[item]) return false;
    return areEqual(entries, place + WORDS, words, starts[item], sizes[item]);
  }

  /** Returns the entry's place. */
  private addEntry(item: number, id: number): number {
    const { words, starts, sizes, hashes } = this.batch;
    const place = this.entriesEnd;
    const size = sizes[item];
    this.entriesEnd += WORDS + size;
    if (this.entriesEnd > this.entries.length) this.entries = grown(this.entries, this.entriesEnd);
    const { entries } = this;
    entries[place + ID] = id;
    entries[place + HASH] = hashes[item];
    entries[place + SIZE] = size;
    for (let at = 0; at < size; at++) entries[place + WORDS + at] = words[starts[item] + at];
    if (size <= WIDEST) this.sizeCounts[size]++;
    this.size++;
    return place;
  }

  private fill(slot: number, place: number): void {
    const { slots, entries } = this;
    const size = entries[place + SIZE];
    if (size > this.width) {
      slots[slot] = ~place;
      slots[slot + 1] = entries[place + HASH];
    } else {
      slots[slot] = entries[place + ID] + 1;
      for (let at = 0; at < size; at++) slots[slot + 1 + at] = entries[place + WORDS + at];
    }
  }

  /** Doubles the slots, and gives them the width that suits those seen so far. */
  private grow(): void {
    this.slotCount *= 2;
    this.width = this.batch.width = this.usualWidth();
    const slots = (this.slots = new Int32Array(this.slotCount * (1 + this.width)));
    // Reading a fresh page before writing it would cost two faults.
    slots.fill(0);
    const { entries, entriesEnd } = this;
    for (let place = 0; place < entriesEnd; place += WORDS + entries[place + SIZE]) {
      let slot = this.firstSlot(entries[place + HASH]);
      while (slots[slot] !== 0) slot = this.nextSlot(slot);
      this.fill(slot, place);
    }
  }

  /** The least width that most texts fit, or the narrowest if there is none or memory is short. */
  private usualWidth(): number {
    let fitting = 0;
    for (let width = 1; width <= WIDEST && this.slotCount * (1 + width) < 2 ** 30; width++) {
      fitting += this.sizeCounts[width];
      if (fitting >= MOST * this.size) return Math.max(width, NARROWEST);
    }
    return NARROWEST;
  }
}

function areEqual(
  first: Int32Array,
  firstStart: number,
  second: Int32Array,
  secondStart: number,
  length: number,
): boolean {
  let difference = 0;
  for (let at = 0; at < length; at++)
    difference |= first[firstStart + at] ^ second[secondStart + at];
  return difference === 0;
}
