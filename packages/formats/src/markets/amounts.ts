import { plainLetters } from '../tables/table.js';

/** What a cell of amounts says about a bid. */
export type Amount = 'yes' | 'no' | 'positive' | 'negative' | 'missing' | 'word';

const MISSING = new Set(['', 'NA', 'N/A', 'n/a', '#N/A', 'NULL', '\\N']);
const YES = new Set(['1', 'yes', 'y', 'true', 'x', '✓', '✔', 'wahr', 'vrai', 'verdadero']);
const NO = new Set(['no', 'n', 'false', '-', 'falsch', 'faux', 'falso']);
const UNITS =
  /[A-Z]{0,2}\p{Sc}|%|\b(?:USD|EUR|GBP|JPY|CHF|CAD|AUD|CNY|INR|BRL|SEK|kr)\b|zł|[\s'’]/gu;
const NUMBER = /^([-+−(]?)([.,]?\d[\d.,]*)(?:e[-+]?\d+)?([-)]?)$/i;

/** How R, spreadsheets and databases write that there is no value. */
export function isMissing(cell: string): boolean {
  return cell.length <= 4 && MISSING.has(cell);
}

/** Only whether a number is zero matters, so "1.234" and "1,234" need not be told apart. */
export function readAmount(cell: string): Amount {
  if (isPlainPositive(cell)) return cell === '1' ? 'yes' : 'positive';
  if (isMissing(cell)) return 'missing';
  const text = plainLetters(cell);
  const word = text.toLowerCase();
  if (word === 'nan' || word === 'null') return 'missing';
  if (YES.has(word)) return 'yes';
  if (NO.has(word)) return 'no';
  const number = NUMBER.exec(text.replace(UNITS, ''));
  if (!number) return 'word';
  if (!/[1-9]/.test(number[2])) return 'no';
  return /[-−(]/.test(number[1] + number[3]) ? 'negative' : 'positive';
}

/** The usual case, without a regular expression: digits, not all zeros, with points or commas. */
function isPlainPositive(cell: string): boolean {
  let isPositive = false;
  for (let at = 0; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code > 0x30 && code <= 0x39) isPositive = true;
    else if (code !== 0x30 && code !== 0x2e && code !== 0x2c) return false;
  }
  return isPositive;
}
