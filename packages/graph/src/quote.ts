const LONGEST = 60;

/** Shows any value in an error message: short, on one line, and with `"1"` apart from `1`. */
export function quote(value: unknown): string {
  const text = show(value, 2);
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

function show(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) {
    if (depth === 0) return '[…]';
    const items = value.slice(0, LONGEST).map((item) => show(item, depth - 1));
    return `[${items.join(', ')}]`;
  }
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
