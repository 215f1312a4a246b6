import type { Random } from '@second-price/graph';
import { assignAround, fillSeats } from '../core/assign.js';
import { type Core, type Prizes, coreOfPiece, earningsOf } from '../core/core.js';
import { recast } from '../core/either-or.js';
import { Partition, labelComponents } from '../market/partition.js';
import type { Finder, Proof } from './credits.js';
import { Task } from './task.js';

interface Account {
  readonly task: Task;
  /** What the component earns beyond its task. */
  readonly offset: number;
  /** Copies the task's best allocation into the core's. */
  readonly save: () => void;
}

/**
 * The allocation, profit and bound of a core, component by component. A component gets a task only
 * when its turn comes, and gives it up when proven, so a million tiny ones need little memory.
 */
export class Ledger {
  /** The components that are not proven, the largest first. Call `settle` to bring it up to date. */
  open: number[];
  readonly finders = new Set<Finder>();
  readonly proofs = new Set<Proof>();
  /** For each component, its bids. */
  readonly sizes: Int32Array;
  private readonly prizes: Prizes;
  private readonly partition: Partition;
  private readonly accounts = new Map<number, Account>();
  /** For each component, its figures as last entered. */
  private readonly profits: Int32Array;
  private readonly bounds: Int32Array;
  private readonly sums = { profit: 0, bound: 0 };

  /** Starts from the best allocation around the marked losers. */
  constructor(
    private readonly core: Core,
    loses: Uint8Array,
    private readonly random: Random,
  ) {
    const { market, needsWinner, copies } = core;
    const labels = labelComponents(market);
    const { count, ofGood } = labels;
    this.partition = new Partition(market, labels);
    this.prizes = assignAround(core, loses);
    const sizes = (this.sizes = new Int32Array(count));
    const profits = (this.profits = new Int32Array(count));
    const bounds = (this.bounds = new Int32Array(count));

    for (let good = 0; good < market.goodCount; good++) {
      sizes[ofGood[good]] += market.biddersOf.degree(good);
      profits[ofGood[good]] += earningsOf(core, this.prizes, good);
      if (!needsWinner[good]) bounds[ofGood[good]] += copies[good];
    }
    for (const seat of core.problem === '2ppm' ? this.prizes : fillSeats(core)) {
      if (seat >= 0) bounds[ofGood[seat]]++;
    }
    for (let component = 0; component < count; component++) {
      this.sums.profit += profits[component];
      this.sums.bound += bounds[component];
    }
    this.open = [...sizes.keys()].filter((component) => profits[component] < bounds[component]);
    this.open.sort((first, second) => sizes[second] - sizes[first]);
    if (this.open.length < count) this.proofs.add('matching');
  }

  /** The tasks that have been started and not given up. */
  *tasks(): Generator<Task> {
    for (const { task } of this.accounts.values()) yield task;
  }

  hasTask(component: number): boolean {
    return this.accounts.has(component);
  }

  /** The component's task, which is built on first use. */
  taskOf(component: number): Task {
    const account = this.accounts.get(component) ?? this.openAccount(component);
    return account.task;
  }

  /** The profit and the bound of the whole core, in time linear in the number of tasks. */
  totals(): { readonly profit: number; readonly bound: number } {
    for (const [component, account] of this.accounts) this.enter(component, account);
    return this.sums;
  }

  /** Gives up a component's task if it is proven. */
  release(component: number): void {
    const account = this.accounts.get(component);
    if (account?.task.isProven) this.closeAccount(component, account);
  }

  settle(): void {
    for (const component of this.accounts.keys()) this.release(component);
    this.open = this.open.filter((component) => this.profits[component] < this.bounds[component]);
  }

  /** Gives up every task, and returns the best allocation. */
  close(): Prizes {
    if (this.open.length > this.accounts.size) this.proofs.add('matching');
    for (const [component, account] of this.accounts) this.closeAccount(component, account);
    return this.prizes;
  }

  private openAccount(component: number): Account {
    const { prizes } = this;
    const piece = this.partition.piece(component);
    const { goods, bidders } = piece;
    const start = bidders.map((bidder) => this.partition.goodInPiece(prizes[bidder]));
    const view = recast(coreOfPiece(this.core, piece));
    const { core, offset } = view;
    const task = new Task(core, view.project(start), this.bounds[component] - offset, this.random);
    const save = (): void => {
      view.lift(task.incumbent.best()).forEach((seat, bidder) => {
        prizes[bidders[bidder]] = seat < 0 ? -1 : goods[seat];
      });
    };
    const account = { task, offset, save };
    this.accounts.set(component, account);
    return account;
  }

  private closeAccount(component: number, account: Account): void {
    const { incumbent, bound } = account.task;
    this.enter(component, account);
    account.save();
    if (incumbent.finder) this.finders.add(incumbent.finder);
    this.proofs.add(bound.proof);
    this.accounts.delete(component);
  }

  private enter(component: number, { task, offset }: Account): void {
    const { sums, profits, bounds } = this;
    sums.profit += offset + task.profit - profits[component];
    sums.bound += offset + task.bound.value - bounds[component];
    profits[component] = offset + task.profit;
    bounds[component] = offset + task.bound.value;
  }
}
