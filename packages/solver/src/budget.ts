import type { CheckedOptions } from './options.js';
import type { StopReason } from './solution.js';

/** How long the event loop may be kept waiting, in milliseconds. */
const BREATH = 25;
const STEPS_PER_WORK_UNIT = 1e6;
/** A cautious figure for one stage that takes linear time and cannot be interrupted. */
const SECONDS_PER_BID = 1e-6;

/** The time, the work and the abort signal of one call to `solve`. */
export class Budget {
  /** What `shouldStop` last found. */
  stoppedBy: StopReason = 'finished';
  /** The work so far. */
  steps = 0;
  private readonly start = performance.now();
  private lastBreath = this.start;
  private reserved = 0;

  constructor(
    private readonly limits: Pick<CheckedOptions, 'timeLimit' | 'workLimit' | 'signal'>,
  ) {}

  /** Whether the answer must not depend on the clock. */
  get isDeterministic(): boolean {
    return this.limits.workLimit < Infinity;
  }

  get seconds(): number {
    return (performance.now() - this.start) / 1000;
  }

  get secondsLeft(): number {
    return this.limits.timeLimit - this.reserved - this.seconds;
  }

  /** Whether there is time for one more linear stage on so many bids. */
  allows(bids: number): boolean {
    return !this.shouldStop() && this.secondsLeft > bids * SECONDS_PER_BID;
  }

  /** Ends the run because no stage fits in the time that is left. */
  giveUp(): void {
    if (!this.shouldStop()) this.stoppedBy = 'time-limit';
  }

  /** Sets time aside for building and verifying the answer. */
  reserve(seconds: number): void {
    this.reserved = seconds;
  }

  spend(steps: number): void {
    this.steps += steps;
  }

  readonly shouldStop = (): boolean => {
    if (this.limits.signal?.aborted) this.stoppedBy = 'abort';
    else if (this.steps >= this.limits.workLimit * STEPS_PER_WORK_UNIT)
      this.stoppedBy = 'work-limit';
    else if (this.secondsLeft <= 0) this.stoppedBy = 'time-limit';
    return this.stoppedBy !== 'finished';
  };

  readonly breathe = async (): Promise<void> => {
    if (performance.now() - this.lastBreath < BREATH) return;
    await nextTurn();
    this.lastBreath = performance.now();
  };
}

/** Browsers delay nested timers by 4 ms, so there a message wakes us instead. */
function nextTurn(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
  return new Promise((resolve) => {
    if (setImmediate) {
      setImmediate(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => {
      port1.close();
      resolve();
    });
    port1.start();
    port2.postMessage(null);
  });
}
