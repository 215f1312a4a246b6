/** A min-heap of the items 0 to `capacity - 1`, whose keys can change. It never allocates. */
export class IndexedHeap {
  /** How many items are in the heap. */
  size = 0;
  /** The item in each slot of the binary tree. */
  private readonly items: Int32Array;
  /** The key in each slot, kept beside the tree so that comparisons stay in cache. */
  private readonly keys: Float64Array;
  /** The slot of each item, or -1. */
  private readonly slotOf: Int32Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.keys = new Float64Array(capacity);
    this.slotOf = new Int32Array(capacity).fill(-1);
  }

  has(item: number): boolean {
    return this.slotOf[item] >= 0;
  }

  /** The key of an item that is in the heap. */
  keyOf(item: number): number {
    return this.keys[this.slotOf[item]];
  }

  /** The item with the least key, or -1 when the heap is empty. */
  peek(): number {
    return this.size > 0 ? this.items[0] : -1;
  }

  /** The least key, or Infinity when the heap is empty. */
  peekKey(): number {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  /** Inserts an item, or changes its key. */
  set(item: number, key: number): void {
    const slot = this.slotOf[item];
    if (slot < 0) this.siftUp(this.size++, item, key);
    else if (key < this.keys[slot]) this.siftUp(slot, item, key);
    else this.siftDown(slot, item, key);
  }

  /** Removes and returns the item with the least key, or -1 when the heap is empty. */
  pop(): number {
    const item = this.peek();
    if (item >= 0) this.delete(item);
    return item;
  }

  /** Removes an item, if it is there. */
  delete(item: number): void {
    const slot = this.slotOf[item];
    if (slot < 0) return;
    this.slotOf[item] = -1;
    const last = --this.size;
    if (slot === last) return;
    if (this.keys[last] < this.keys[slot]) this.siftUp(slot, this.items[last], this.keys[last]);
    else this.siftDown(slot, this.items[last], this.keys[last]);
  }

  /** Empties the heap, in time linear in its size. */
  clear(): void {
    while (this.size > 0) this.slotOf[this.items[--this.size]] = -1;
  }

  private siftUp(from: number, item: number, key: number): void {
    const { items, keys } = this;
    let slot = from;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (keys[parent] <= key) break;
      this.place(slot, items[parent], keys[parent]);
      slot = parent;
    }
    this.place(slot, item, key);
  }

  private siftDown(from: number, item: number, key: number): void {
    const { items, keys, size } = this;
    let slot = from;
    for (let child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      this.place(slot, items[child], keys[child]);
      slot = child;
    }
    this.place(slot, item, key);
  }

  private place(slot: number, item: number, key: number): void {
    this.items[slot] = item;
    this.keys[slot] = key;
    this.slotOf[item] = slot;
  }
}
