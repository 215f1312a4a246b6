/** Controls, line separators, bidirectional overrides, lone surrogates and the two non-characters that XML forbids. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/**
 * Writes each character that could steer a terminal as `\uXXXX`, so that the text stays text, on
 * one line. Valid JSON on one line stays valid and keeps its value.
 */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, unicodeEscape);
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
