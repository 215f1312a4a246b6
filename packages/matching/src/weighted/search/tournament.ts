/** A row of vertices that finds the one with the least key in any stretch, in O(log n). */
export class Tournament {
  /** A binary tree whose second half is the row. Each other node holds its children's winner. */
  private readonly winners: number[];
  private readonly keyOf: (v: number) => number;

  constructor(row: readonly number[], keyOf: (v: number) => number) {
    this.keyOf = keyOf;
    this.winners = row.concat(row);
    for (let node = row.length - 1; node > 0; node--) this.play(node);
  }

  /** Takes note that the key of the vertex at `place` has changed. */
  replay(place: number): void {
    for (let node = (this.winners.length / 2 + place) >> 1; node > 0; node >>= 1) this.play(node);
  }

  /** The winner among `count` places from `first` on. */
  winner(first: number, count: number): number {
    const { winners } = this;
    let low = winners.length / 2 + first;
    let best = winners[low];
    for (let high = low + count; low < high; low >>= 1, high >>= 1) {
      if (low & 1) best = this.better(best, winners[low++]);
      if (high & 1) best = this.better(best, winners[--high]);
    }
    return best;
  }

  private play(node: number): void {
    this.winners[node] = this.better(this.winners[2 * node], this.winners[2 * node + 1]);
  }

  private better(u: number, v: number): number {
    return this.keyOf(v) < this.keyOf(u) ? v : u;
  }
}
