import {
  ColumnError,
  type MarketOptions,
  type ReadTable,
  type TablePreview,
  marketFormats,
  printable,
  readMarket,
  solutionToCsv,
  solutionToJson,
  solutionToSvg,
} from '@second-price/formats';
import { randomMarket } from '@second-price/reductions';
import {
  type Market,
  type Progress,
  type Solution,
  type SolveOptions,
  algorithms,
  solve,
} from '@second-price/solver';
import { winnersIn } from '../drawing/scene.js';
import { type Bid, winsOf } from '../play/sketch.js';
import { messageOf } from '../wording.js';
import { type SalesPage, type SalesQuery, findSales } from './sales-search.js';
import { type Summary, isDrawable, summarize } from './summary.js';

export interface Opened {
  format: string;
  notes: readonly string[];
  table?: ReadTable;
  summary: Summary;
}

export interface Refused {
  /** The CLI's own sentence. */
  message: string;
  /** Present where choosing columns may help. */
  table?: TablePreview;
}

export type Settings = Required<Pick<SolveOptions, 'problem' | 'algorithm' | 'timeLimit' | 'seed'>>;

/** A solution without its allocation, which stays in the worker unless it is small enough to draw. */
export type Answer = Omit<Solution, 'allocation'> & { wins?: Bid[] };

export interface Catalogue {
  formats: typeof marketFormats;
  algorithms: typeof algorithms;
}

export type Download = 'csv' | 'json' | 'svg';

/** Holds the visitor's market and its answer in a worker. The page sees only summaries and pages. */
export class Desk {
  private market?: Market;
  private solution?: Solution;
  private running?: AbortController;
  private readings = 0;

  /** What the forms may offer. Asking here keeps the readers and the solver out of the page. */
  catalogue(): Catalogue {
    return { formats: marketFormats, algorithms };
  }

  /** Replaces the market only on success. Resolves to nothing if a later file has overtaken this one. */
  async open(file: File, options: MarketOptions): Promise<Opened | Refused | undefined> {
    const reading = ++this.readings;
    try {
      const { market, format, notes, table } = await readMarket(file, {
        ...options,
        name: file.name,
      });
      if (reading !== this.readings) return undefined;
      const summary = summarize(market);
      this.stop();
      this.market = market;
      this.solution = undefined;
      return { format, notes, table, summary };
    } catch (error) {
      if (reading !== this.readings) return undefined;
      if (!(error instanceof ColumnError)) return { message: printable(messageOf(error)) };
      const { message, columns, preview, candidates } = error;
      return { message, table: { columns, preview, candidates } };
    }
  }

  async solve(settings: Settings, report: (progress: Progress) => void): Promise<Answer> {
    const { market } = this;
    if (!market) throw new Error('The solver was restarted. Open the file again.');
    this.running = new AbortController();
    const { signal } = this.running;
    const solution = await solve(market, {
      ...settings,
      signal,
      onProgress: (progress) => {
        report(progress);
      },
    });
    if (market === this.market) this.solution = solution;
    const { allocation, ...answer } = solution;
    return isDrawable(market) ? { ...answer, wins: winsOf(winnersIn(market, allocation)) } : answer;
  }

  stop(): void {
    this.running?.abort();
  }

  sales(query: SalesQuery): SalesPage {
    return findSales(this.solution?.allocation ?? [], query);
  }

  download(kind: Download): Blob {
    const { market, solution } = this;
    if (!market || !solution) throw new Error('There is no answer to download yet.');
    if (kind === 'csv') return new Blob([...solutionToCsv(solution)], { type: 'text/csv' });
    if (kind === 'json')
      return new Blob([...solutionToJson(solution)], { type: 'application/json' });
    return new Blob([...solutionToSvg(market, solution)], { type: 'image/svg+xml' });
  }

  /** A generated market whose proof takes a few seconds, so that the chart can be watched closing. */
  sample(): File {
    const market = randomMarket({ goods: 1000, bidders: 1300, maxDegree: 4, complete: true });
    const rows = [...market.bids()].map(([good, bidder]) => `Lot ${good},Paddle ${bidder}\n`);
    return new File(['good,bidder\n', ...rows], 'sample.csv');
  }
}
