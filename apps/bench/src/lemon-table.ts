import type { Graph } from '@second-price/graph';
import { geometricMean } from './measure.js';
import { formatRatio, formatSeconds, printTable } from './report.js';

/** The seconds that we and LEMON took on one graph. */
export interface LemonTiming extends Pick<Graph, 'vertexCount' | 'edgeCount'> {
  readonly name: string;
  readonly ours: number;
  readonly lemon: number;
}

/** Prints the timings of one of our functions, and the geometric mean of the speed-ups. */
export function printBesideLemon(functionName: string, timings: readonly LemonTiming[]): void {
  printTable(
    timings.map(({ name, vertexCount, edgeCount, ours, lemon }) => ({
      Graph: name,
      Vertices: vertexCount.toLocaleString('en'),
      Edges: edgeCount.toLocaleString('en'),
      [functionName]: formatSeconds(ours),
      LEMON: formatSeconds(lemon),
      'Speed-up': formatRatio(lemon / ours),
    })),
  );
  if (timings.length <= 1) return;
  const mean = geometricMean(timings.map(({ ours, lemon }) => lemon / ours));
  console.log(`Geometric mean: ${formatRatio(mean)}\n`);
}
