/** A section for the end of a help text. Each example is what follows `second-price`. */
export function examples(lines: readonly string[]): string {
  const commands = lines.map((line) =>
    line.includes('second-price') ? line : `second-price ${line}`,
  );
  return ['\nExamples:', ...commands].join('\n  ');
}
