import { median, type Figure } from '../figure.js';
import { hasProlog, runCoCurry, runProlog, type Measurement } from './systems.js';
import type { Workload } from './workloads.js';

/** Most goals that are compared are short, and so their times vary more. */
const RUNS = { peer: 11, growth: 5 };

export function* measureWorkload(workload: Workload): Generator<Figure> {
  const { name, peer, growth } = workload;
  if (peer !== undefined && hasProlog) {
    const [ours, theirs] = inTurn(RUNS.peer, [runCoCurry, runProlog].map(run => () => run(workload, peer.size)));
    yield timeOf(`${name} ${peer.size}`, ours);
    yield timeOf('  SWI-Prolog', theirs);
    const share = ours.milliseconds / theirs.milliseconds;
    yield { label: '  our time as a share of that', value: 100 * share, unit: '%', target: peer.share && 100 * peer.share };
  }
  if (growth !== undefined) {
    const [small, large] = inTurn(RUNS.growth, growth.sizes.map(size => () => runCoCurry(workload, size)));
    yield timeOf(`${name} ${growth.sizes[0]}`, small);
    yield timeOf(`${name} ${growth.sizes[1]}`, large);
    yield { label: '  growth of time', value: large.milliseconds / small.milliseconds, unit: '×', target: growth.time };
    yield { label: '  growth of peak memory', value: large.megabytes / small.megabytes, unit: '×', target: growth.memory };
  }
}

/** The medians. The runs alternate, so that a change in the machine's load affects all alike. */
function inTurn(count: number, runs: (() => Measurement)[]): Measurement[] {
  const rounds = Array.from({ length: count }, () => runs.map(run => run()));
  return runs.map((_, index) => ({
    milliseconds: median(rounds.map(round => round[index].milliseconds)),
    megabytes: median(rounds.map(round => round[index].megabytes)),
  }));
}

function timeOf(label: string, { milliseconds, megabytes }: Measurement): Figure {
  return { label: `${label} (peak ${megabytes.toFixed(0)} MB)`, value: milliseconds, unit: 'ms' };
}
