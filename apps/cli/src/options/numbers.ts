import { InvalidArgumentError } from 'commander';

export function wholeNumber(text: string): number {
  if (/^\d+((\.\d+)?e\d+)?$/i.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('Expected a whole number, as in 3 or 1e6.');
}

export function integer(text: string): number {
  return text.startsWith('-') ? -wholeNumber(text.slice(1)) : wholeNumber(text);
}

/** A number that is 0 or more. */
export function decimal(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a number that is 0 or more, as in 2.5.');
}
