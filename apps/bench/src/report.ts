import { markdownTable } from 'markdown-table';

/** Prints rows as a Markdown table, headed by the keys of the first. */
export function printTable(rows: readonly Record<string, string | number>[]): void {
  if (rows.length === 0) return;
  const cells = rows.map((row) => Object.values(row).map(String));
  console.log(`${markdownTable([Object.keys(rows[0]), ...cells])}\n`);
}

export function formatSeconds(seconds: number): string {
  return `${seconds >= 100 ? seconds.toFixed(0) : seconds.toPrecision(3)} s`;
}

export function formatRatio(ratio: number): string {
  return `${ratio.toFixed(ratio >= 100 ? 0 : ratio >= 10 ? 1 : 2)}×`;
}
