export interface Measured<Result> {
  readonly seconds: number;
  readonly result: Result;
}

/** Runs `task` several times and keeps the fastest run, which noise has disturbed least. */
export async function measure<Result>(
  task: () => Result | Promise<Result>,
  runs = 3,
): Promise<Measured<Result>> {
  globalThis.gc?.();
  const start = performance.now();
  const result = await task();
  const seconds = (performance.now() - start) / 1000;
  const rest = runs > 1 ? await measure(task, runs - 1) : undefined;
  return rest && rest.seconds < seconds ? rest : { seconds, result };
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** A time means nothing beside a different answer, so a disagreement ends the run. */
export function assertSameAnswer(caseName: string, ours: number, theirs: number): void {
  if (ours !== theirs) throw new Error(`${caseName}: we answer ${ours}, the peer ${theirs}.`);
}

/** As `assertSameAnswer`, but sums of fractions may differ by rounding. */
export function assertSameTotal(caseName: string, ours: number, theirs: number): void {
  const rounded = !Number.isInteger(ours) && Math.abs(ours - theirs) <= 1e-9 * Math.abs(ours);
  if (!rounded) assertSameAnswer(caseName, ours, theirs);
}
