export interface Figure {
  readonly label: string;
  readonly value: number;
  readonly unit: 'ms' | 'MB' | '×' | '%';
  /** The most that it should be. */
  readonly target?: number;
}

export function isMet({ value, target }: Figure): boolean {
  return target === undefined || value <= target;
}

export function formatFigure(figure: Figure): string {
  const { label, value, unit, target } = figure;
  const verdict = target === undefined ? '' : `at most ${target} ${unit}: ${isMet(figure) ? 'met' : 'MISSED'}`;
  return `${label.padEnd(64)}${value.toFixed(value < 20 ? 1 : 0).padStart(7)} ${unit.padEnd(4)}${verdict}`.trimEnd();
}

export function median(values: readonly number[]): number {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

/** Wall time. */
export async function millisecondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The results of `count` calls, one after the other. */
export async function repeat<Result>(count: number, work: (round: number) => Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  for (let round = 0; round < count; round++) results.push(await work(round));
  return results;
}
