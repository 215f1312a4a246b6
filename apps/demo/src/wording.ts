const numbers = new Intl.NumberFormat('en');
const lists = new Intl.ListFormat('en-GB');

export function formatNumber(value: number): string {
  return numbers.format(value);
}

/** "1 good", "2,000 goods", never broken across lines. */
export function countOf(count: number, noun: string): string {
  return `${formatNumber(count)}\u00a0${noun}${count === 1 ? '' : 's'}`;
}

/** "Lamp, Vase and Clock". */
export function listOf(names: readonly string[]): string {
  return lists.format(names);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A for 0, B for 1, and so on. */
export function letterOf(id: number): string {
  return String.fromCharCode(65 + id);
}
