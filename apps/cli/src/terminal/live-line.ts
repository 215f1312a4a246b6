import { fstatSync } from 'node:fs';
import { printable } from '@second-price/formats';
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import { isTerminal } from './streams.js';

const REDRAW_MILLISECONDS = 100;
/** Room for the "^C" that a terminal echoes, twice. */
const ECHO_WIDTH = 4;

/** One line on stderr that follows a task, and is gone after it. Off a terminal it writes nothing. */
export class LiveLine {
  private readonly isShown = ownsTerminal();
  private readonly start = performance.now();
  private drawnAt = this.start;
  private drawnWidth = 0;

  /** `text` is asked at each redraw, and is given the time so far. */
  constructor(private readonly text: (time: string) => string) {}

  async during<Result>(task: () => Promise<Result>): Promise<Result> {
    if (!this.isShown) return task();
    const timer = setInterval(this.draw, REDRAW_MILLISECONDS).unref();
    process.on('exit', this.erase);
    try {
      return await task();
    } finally {
      clearInterval(timer);
      process.off('exit', this.erase);
      this.erase();
    }
  }

  /** Redraws if that is due, for a task that keeps the timer from firing. */
  refresh(): void {
    if (this.isShown && performance.now() - this.drawnAt >= REDRAW_MILLISECONDS) this.draw();
  }

  private readonly draw = (): void => {
    this.drawnAt = performance.now();
    const text = printable(this.text(`${((this.drawnAt - this.start) / 1000).toFixed(1)} s`));
    this.overwrite(text, this.drawnWidth);
  };

  private readonly erase = (): void => {
    if (this.drawnWidth === 0) return;
    this.overwrite('', this.drawnWidth + ECHO_WIDTH);
    process.stderr.write('\r');
  };

  /** Blanks what was there with spaces, and stops short of the edge: a wrapped line would stay. */
  private overwrite(text: string, width: number): void {
    const padded = text + ' '.repeat(Math.max(0, width - stringWidth(text)));
    const room = (process.stderr.columns || 80) - 1;
    const [fitted] = wrapAnsi(padded, room, { wordWrap: false, trim: false }).split('\n');
    process.stderr.write(`\r${fitted}`);
    this.drawnWidth = stringWidth(fitted);
  }
}

/** Not so when stdout is a pipe, whose other end may be writing to the same terminal. */
function ownsTerminal(): boolean {
  if (!isTerminal(process.stderr)) return false;
  const stdout = fstatSync(process.stdout.fd);
  return !stdout.isFIFO() && !stdout.isSocket();
}
