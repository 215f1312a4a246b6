import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { expect, test } from 'vitest';

/** Turns typed arrays into plain ones, so that a manual can show `[1, 0]` for either. */
export function plain(value: unknown): unknown {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return Array.from(value as ArrayLike<unknown>, plain);
  }
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Map || value instanceof Set) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, plain(field)]));
}

/**
 * Adds a test for each `ts` code block of a Markdown file. A block is a whole module, and each
 * of its lines of the form `expression; // => value` is an assertion. It needs at least one.
 */
export function testExamples(markdownPath: string): void {
  const markdown = readFileSync(markdownPath, 'utf8');
  for (const block of markdown.matchAll(/^```ts\n(.*?)^```/gms)) {
    const line = markdown.slice(0, block.index).split('\n').length;
    test(`the example at ${markdownPath}:${line} gives what it shows`, async () => {
      const checked = block[1].replace(
        /^( *)(.+); \/\/ => (.+)$/gm,
        '$1expect(plain($2)).toEqual($3);',
      );
      const prelude = `import { expect } from 'vitest';
        import { plain } from ${JSON.stringify(import.meta.filename)};`;
      const module = resolve('.scratch', `${basename(markdownPath)}-${line}.ts`);
      mkdirSync('.scratch', { recursive: true });
      writeFileSync(module, `${prelude}\n${checked}`);
      expect.hasAssertions();
      await import(module);
    });
  }
}
