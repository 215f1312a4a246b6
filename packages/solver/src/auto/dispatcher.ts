import type { Budget } from '../budget.js';
import { losersOf } from '../core/core.js';
import type { Job, Report, Spawn, Thread } from '../worker/protocol.js';
import type { Task } from './task.js';

/** A task is worth HiGHS only after this many steps here: about a tenth of a second. */
const LEAST_WORK = 15e6;
/** From this many bids, the relaxation takes long enough to be worth the worker. */
const RELAX_ELSEWHERE_FROM = 30_000;
/** Beyond this many entries HiGHS does not finish its first LP, and only takes memory. */
const MOST_ENTRIES = 600_000;
/** HiGHS's first turn on a task while others wait. Each further turn is twice as long. */
const FIRST_TURN_SECONDS = 1;
const MOST_FAILURES = 3;

interface Assignment {
  readonly task: Task;
  readonly kind: Job['kind'];
  /** When to take the thread back if another task waits, in the budget's seconds. */
  readonly deadline: number;
}

/**
 * Keeps one worker thread busy on the tasks that resist: first on the relaxations of large ones,
 * then with HiGHS. The thread can be ended at any moment, and its failure loses only its work.
 */
export class Dispatcher {
  private thread?: Thread;
  private current?: Assignment;
  private failures = 0;
  /** How many turns HiGHS has had on each task. Infinity where it cannot help. */
  private readonly turns = new WeakMap<Task, number>();
  private readonly closing: Promise<void>[] = [];

  constructor(
    private readonly spawn: Spawn,
    private readonly budget: Budget,
  ) {}

  /** Ends a job that is no longer wanted, and starts the next. Call it between slices. */
  tend(tasks: Iterable<Task>): void {
    const { current, budget } = this;
    const isWanted = current !== undefined && !current.task.isProven;
    if (isWanted && budget.seconds < current.deadline) return;

    const open = [...tasks].filter((task) => !task.isProven);
    const large = open.find(
      (task) => task.needsRelaxing && task.core.market.bidCount >= RELAX_ELSEWHERE_FROM,
    );
    const ripe = open.filter((task) => task.work >= LEAST_WORK && this.turnsOf(task) < Infinity);
    if (isWanted && !large && ripe.every((task) => task === current.task)) return;
    if (current) this.dismiss();
    if (this.failures >= MOST_FAILURES) return;
    if (large) this.startRelaxation(large);
    else this.startHighs(ripe);
  }

  /** Resolves once no thread is left. */
  async close(): Promise<void> {
    this.dismiss();
    await Promise.all(this.closing);
  }

  private startRelaxation(task: Task): void {
    if (!this.budget.allows(task.core.market.bidCount)) return;
    task.isRelaxedElsewhere = true;
    this.start(task, { kind: 'relaxation', program: task.program }, Infinity);
  }

  /** Gives a turn to the task that has had the fewest, and among those to the smallest. */
  private startHighs(waiting: Task[]): void {
    const sizeOf = (task: Task): number => task.core.market.bidCount;
    waiting.sort((a, b) => this.turnsOf(a) - this.turnsOf(b) || sizeOf(a) - sizeOf(b));
    const task = waiting.at(0);
    if (!task) return;
    if (sizeOf(task) > MOST_ENTRIES || task.program.rows.columns.length > MOST_ENTRIES) {
      this.turns.set(task, Infinity);
      return;
    }
    const turn = FIRST_TURN_SECONDS * 2 ** this.turnsOf(task);
    const seconds = waiting.length > 1 ? turn : Infinity;
    this.turns.set(task, this.turnsOf(task) + 1);
    const job = { program: task.program, start: losersOf(task.incumbent.best()), seconds };
    this.start(task, { kind: 'highs', ...job }, 2 * turn);
  }

  private start(task: Task, job: Job, seconds: number): void {
    this.current = { task, kind: job.kind, deadline: this.budget.seconds + seconds };
    try {
      this.thread ??= this.spawnThread();
      this.thread.start(job);
    } catch {
      this.fail();
    }
  }

  private spawnThread(): Thread {
    const thread = this.spawn((report) => {
      if (thread === this.thread) this.receive(report);
    });
    return thread;
  }

  private receive(report: Report): void {
    if (report === 'failed') this.fail();
    if (!this.current) return;
    const { task, kind } = this.current;
    if (typeof report === 'string') this.current = undefined;
    else if ('loses' in report) task.offer(report.loses, 'highs');
    else if ('minimum' in report) task.prove(report.minimum, kind);
    else if (this.budget.allows(2 * task.core.market.bidCount)) task.round(report.leanings);
  }

  private fail(): void {
    this.failures++;
    if (this.current?.kind === 'highs') this.turns.set(this.current.task, Infinity);
    else if (this.current) this.current.task.isRelaxedElsewhere = false;
    this.dismiss();
  }

  private dismiss(): void {
    if (this.thread) this.closing.push(this.thread.close());
    this.thread = this.current = undefined;
  }

  private turnsOf(task: Task): number {
    return this.turns.get(task) ?? 0;
  }
}
