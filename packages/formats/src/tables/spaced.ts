import { type Text, wordsOf } from '../input/text.js';
import { Sampler, type Table } from './table.js';

/** Text whose cells are separated by any white space. */
export function spacedTable(text: Text): Table {
  const sampler = new Sampler();
  for (const [index, line] of text.headLines.split('\n').entries()) {
    if (sampler.isFull) break;
    sampler.add(cellsOf(line.trim()), index + 1);
  }
  return {
    delimiter: ' ',
    sample: sampler.sample,
    forEachRow: (visit) =>
      text.forEachLine((content, line) => {
        visit(cellsOf(content), line);
      }),
  };
}

function cellsOf(line: string): string[] {
  if (line.endsWith('}') && line.includes(' {')) {
    // NetworkX ends each edge with a dictionary of its attributes.
    const start = line.indexOf(' {');
    const weight = /'weight': ([^,}]+)/.exec(line.slice(start));
    return [...wordsOf(line.slice(0, start).trim()), ...(weight ? [weight[1]] : [])];
  }
  const cells = line.includes('"')
    ? Array.from(line.matchAll(/"([^"]*)"(?!\S)|\S+/g), (match) => match.at(1) ?? match[0])
    : wordsOf(line);
  const comment =
    cells.length > 2 ? cells.findIndex((cell, at) => at > 1 && cell.startsWith('#')) : -1;
  return comment < 0 ? cells : cells.slice(0, comment);
}
