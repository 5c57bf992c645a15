export interface Workload {
  /** The function of workloads.curry, which takes a size. */
  readonly name: string;
  readonly answer: (size: number) => string;
  /** The size at which SWI-Prolog runs too, and the most that our time should be, as a share of its time. */
  readonly peer?: { readonly size: number; readonly share?: number };
  /** Two sizes, and the most that time and memory should grow from one to the other. */
  readonly growth?: { readonly sizes: readonly [number, number]; readonly time: number; readonly memory: number };
}

const yes = (): string => 'True';
const half = (size: number): string => String(size / 2);
const cycleOfNumbers = (size: number): string => `y {y -> ${Array.from({ length: size }, (_, n) => n + 1).join(':')}:y}`;

/** For ten times the work. */
const linear = (small: number, large: number): Workload['growth'] => ({ sizes: [small, large], time: 15, memory: 15 });
/** Twice the size may cost what the fifth power does. */
const polynomial: Workload['growth'] = { sizes: [30, 60], time: 32, memory: 32 };
const constantMemory = (small: number): Workload['growth'] => ({ sizes: [small, 10 * small], time: 15, memory: 1.5 });

export const workloads: readonly Workload[] = [
  { name: 'distinctCells', answer: yes, peer: { size: 8000, share: 1 / 50 }, growth: linear(100_000, 1_000_000) },
  { name: 'alikeCells', answer: yes, peer: { size: 1000, share: 1 / 100 }, growth: linear(100_000, 1_000_000) },
  { name: 'mappedCells', answer: yes, growth: linear(100_000, 1_000_000) },
  { name: 'zipCycles', answer: yes, peer: { size: 63, share: 1 / 10 }, growth: linear(316, 1000) },
  { name: 'unifyCycles', answer: yes, peer: { size: 1_000_000 }, growth: linear(100_000, 1_000_000) },
  { name: 'longAnswer', answer: cycleOfNumbers, growth: linear(100_000, 1_000_000) },
  { name: 'rings', answer: yes, peer: { size: 9, share: 1 / 100 }, growth: linear(10_000, 100_000) },
  { name: 'cliques', answer: yes, peer: { size: 5, share: 1 / 100 }, growth: polynomial },
  { name: 'ladders', answer: () => '(True,False)', growth: polynomial },
  { name: 'naiveReverse', answer: String, peer: { size: 4096, share: 1 } },
  { name: 'permutationSort', answer: String, peer: { size: 20, share: 3 } },
  { name: 'queens', answer: () => '2680', peer: { size: 11, share: 3 } },
  { name: 'countEven', answer: half, growth: constantMemory(10_000_000) },
  { name: 'pipeline', answer: half, growth: constantMemory(2_000_000) },
  { name: 'descend', answer: String, growth: linear(100_000, 1_000_000) },
];
