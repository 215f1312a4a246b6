// Loaded on demand, so that reading UTF-8 never pays for the detector's tables.
import { analyse } from 'chardet';

const OTHER_SCRIPTS = /^(windows-125[1356]|shift_jis|gb18030|big5|euc-kr|euc-jp)$/;

/**
 * Latin text has its accents among plain letters, too few to tell one code page from another.
 * Other scripts have whole words of high bytes, and statistics can tell those apart.
 */
export function guessCodePage(bytes: Uint8Array): string {
  const isHigh = (at: number): boolean => bytes[at] >= 0x80;
  const high = bytes.filter((_, at) => isHigh(at)).length;
  const inWords = bytes.filter((_, at) => isHigh(at) && isHigh(at - 1) && isHigh(at + 1)).length;
  if (inWords < high / 4) return 'windows-1252';
  const words = bytes.filter((_, at) => isHigh(at) || isHigh(at - 1));
  const names = analyse(words).map(({ name }) => name.toLowerCase());
  return names.find((name) => OTHER_SCRIPTS.test(name) && canDecode(name, bytes)) ?? 'windows-1252';
}

function canDecode(encoding: string, bytes: Uint8Array): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}
