import { quote } from '@second-price/graph';
import { FormatError } from '../errors.js';
import { parseDecimal } from '../numbers.js';
import { Tally } from '../wording.js';

type Mark = '.' | ',';

/** Both 1.200 and 1,200 are a little more than one in some countries, and 1200 in others. */
const EITHER = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = {
  '.': /^[-+]?[1-9]\d{0,2}(?:[,\s'’]\d{3})+(?:\.\d*)?$/,
  ',': /^[-+]?[1-9]\d{0,2}(?:[.\s'’]\d{3})+(?:,\d*)?$/,
};

/** Reads a column of numbers, all by one convention: the first to show its decimal mark sets it. */
export class Weights {
  private mark?: Mark;
  private readonly commas = new Tally('weight', (weights) => `Read a decimal comma in ${weights}`);
  private readonly groups = new Tally('weight', (weights) => `Read thousands in ${weights}`);

  constructor(
    sample: readonly string[],
    private readonly delimiter?: string,
  ) {
    this.mark = sample.map(decimalMarkOf).find(Boolean);
  }

  get notes(): string[] {
    return [...this.commas.notes, ...this.groups.notes];
  }

  read(cell: string, line: number): number {
    const mark = (this.mark ??= decimalMarkOf(cell)) ?? this.assumedMark(cell, line);
    const isGrouped = GROUPED[mark].test(cell);
    const text = isGrouped ? cell.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '') : cell;
    const weight = parseDecimal(text, 'the weight', line);
    if (text.includes(mark === '.' ? ',' : '.')) {
      const usual = mark === '.' ? 'point' : 'comma';
      throw new FormatError(`Other weights have a decimal ${usual}, but not ${quote(cell)}.`, line);
    }
    if (isGrouped) this.groups.add(line);
    if (text.includes(',')) this.commas.add(line);
    return weight;
  }

  private assumedMark(cell: string, line: number): Mark {
    if (!cell.includes(',') || !EITHER.test(cell)) return '.';
    if (this.delimiter === ';') return ',';
    const [large, small] = [cell.replace(',', ''), cell.replace(',', '.')];
    throw new FormatError(`The weight ${cell} could be ${large} or ${small}. Write which.`, line);
  }
}

function decimalMarkOf(cell: string): Mark | undefined {
  const marks = /^[-+]?[\d.,\s'’]+(?:e[-+]?\d+)?$/i.test(cell) ? cell.match(/[.,]/g) : null;
  if (!marks || EITHER.test(cell)) return undefined;
  const repeats = marks.length > 1 && marks.at(-1) === marks.at(-2);
  return (marks.at(-1) === '.') === repeats ? ',' : '.';
}
