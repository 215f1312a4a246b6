import { printable } from '@second-price/formats';
import type { Name, Sale } from '@second-price/solver';

export type Outcome = 'earns' | 'no runner-up' | 'unsold';

export interface SalesQuery {
  /** Part of a good's, a winner's or a runner-up's name, in any letter case. */
  text: string;
  outcome?: Outcome;
  first: number;
  count: number;
}

export interface SalesPage {
  /** How many goods match, on all pages. */
  total: number;
  rows: { good: string; winner: string; runnerUp: string; outcome: Outcome }[];
}

export function findSales(sales: readonly Sale[], query: SalesQuery): SalesPage {
  const text = query.text.trim().toLowerCase();
  const fits = (name: Name | null): boolean =>
    name !== null && String(name).toLowerCase().includes(text);
  const found = sales.filter(
    (sale) =>
      (!query.outcome || outcomeOf(sale) === query.outcome) &&
      (fits(sale.good) || fits(sale.winner) || fits(sale.runnerUp)),
  );
  const rows = found.slice(query.first, query.first + query.count).map((sale) => ({
    good: shown(sale.good),
    winner: shown(sale.winner),
    runnerUp: shown(sale.runnerUp),
    outcome: outcomeOf(sale),
  }));
  return { total: found.length, rows };
}

function outcomeOf({ winner, runnerUp }: Sale): Outcome {
  if (winner === null) return 'unsold';
  return runnerUp === null ? 'no runner-up' : 'earns';
}

function shown(name: Name | null): string {
  return printable(String(name ?? ''));
}
