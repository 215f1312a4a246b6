import { InfeasibleError } from '@second-price/solver';
import { INTERRUPTED, raiseExitCode, reportFailure } from '../failure.js';
import { wasInterrupted } from '../solve-live.js';
import { count } from '../terminal/layout.js';
import { note, printJson } from '../terminal/streams.js';
import { displayName } from './load.js';

/**
 * Runs `handle` on each file in turn. Among several, one that fails gets a line of JSON with its
 * error in place of its result, and does not stop the others.
 */
export async function forEachFile(
  files: readonly string[],
  handle: (file: string, isBatch: boolean) => Promise<void>,
  { json = false }: { readonly json?: boolean } = {},
): Promise<void> {
  const isBatch = files.length > 1;
  for (const [done, file] of files.entries()) {
    if (wasInterrupted()) {
      note(`Interrupted, with ${count(files.length - done, 'file')} not started.`);
      raiseExitCode(INTERRUPTED);
      return;
    }
    try {
      await handle(file, isBatch);
    } catch (error) {
      const sentence = reportFailure(error, displayName(file));
      const shortage =
        error instanceof InfeasibleError
          ? { goods: error.goods, bidders: error.bidders }
          : undefined;
      // That 2PPM is infeasible is an answer, so --json prints it even for one file.
      if (isBatch || (json && shortage)) await printJson({ file, error: sentence, shortage });
    }
  }
}
