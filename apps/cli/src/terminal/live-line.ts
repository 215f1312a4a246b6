import { fstatSync } from 'node:fs';
import type { Progress } from '@second-price/solver';
import { isTerminal } from './streams.js';

const REDRAW_MILLISECONDS = 100;

/** One line on stderr that follows a run. Off a terminal it writes nothing. */
export class LiveLine {
  private readonly start = performance.now();
  private readonly timer?: NodeJS.Timeout;
  private progress?: Progress;
  private drawnWidth = 0;
  private drawnAt = -Infinity;

  constructor() {
    // The other end of a pipe may be writing to this same terminal.
    const ownsTerminal = isTerminal(process.stdout) || fstatSync(process.stdout.fd).isFile();
    if (!isTerminal(process.stderr) || !ownsTerminal) return;
    this.timer = setInterval(() => {
      this.draw();
    }, REDRAW_MILLISECONDS).unref();
  }

  update(progress: Progress): void {
    this.progress = progress;
    if (this.timer && performance.now() - this.drawnAt >= REDRAW_MILLISECONDS) this.draw();
  }

  close(): void {
    clearInterval(this.timer);
    // Four more, for the "^C" that a terminal echoes.
    if (this.drawnWidth > 0)
      process.stderr.write(`\r${this.fitted(' '.repeat(this.drawnWidth + 4))}\r`);
  }

  private draw(): void {
    this.drawnAt = performance.now();
    const figures = this.progress ? describe(this.progress) : 'starting';
    const seconds = ((this.drawnAt - this.start) / 1000).toFixed(1);
    const text = this.fitted(
      `${figures}  ${seconds} s  (Ctrl-C keeps the best so far)`.padEnd(this.drawnWidth),
    );
    process.stderr.write(`\r${text}`);
    this.drawnWidth = text.length;
  }

  /** A line that wraps cannot be drawn over. */
  private fitted(text: string): string {
    return text.slice(0, (process.stderr.columns || 80) - 1);
  }
}

function describe(progress: Progress): string {
  return `profit ${progress.profit}  bound ${progress.upperBound}  gap ${formatGap(progress)}`;
}

/** How far the profit may be from the optimum, as a share of the bound. Rounded up. */
export function formatGap({ profit, upperBound }: Omit<Progress, 'seconds'>): string {
  const hundredths =
    upperBound === 0 ? 0 : Math.ceil((10_000 * (upperBound - profit)) / upperBound);
  return `${(hundredths / 100).toFixed(2)}%`;
}
