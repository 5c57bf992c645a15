import { FailureCollector } from '../inspect/failures.js';
import { RecurrenceProbe } from '../inspect/recurrence.js';
import { Tracer } from '../inspect/tracer.js';
import type { Goal, Program } from '../program/program.js';
import { Machine } from '../runtime/machine.js';
import type { EvaluationOptions, Host, Outcome } from './outcome.js';
import { Recording } from './replay.js';
import { Run } from './run.js';

/** How long the second run may take that looks for an explanation. */
const EXPLANATION = { leastSteps: 10_000, mostSteps: 400_000, milliseconds: 250 };
/** A goal that is cancelled sooner was probably not stopped for taking long. */
const LONG_RUN_STEPS = 5_000_000;

/**
 * Gives the goal's answers to the host, and says how the search ended. The search keeps nothing for explanations.
 * Where one is due, the start of the goal runs a second time, observed.
 */
export function evaluate(program: Program, goal: Goal, options: EvaluationOptions, host: Host): Outcome {
  const recording = new Recording(host);
  const { outcome, answerCount, steps } = search(program, goal, options, recording);
  const machine = new Machine();
  const observedRun = (isDone: () => boolean): Run => {
    const deadline = Date.now() + EXPLANATION.milliseconds;
    const lastStep = (): number => Date.now() > deadline ? EXPLANATION.leastSteps : EXPLANATION.mostSteps;
    const isOver = (): boolean => isDone() || machine.steps > lastStep();
    const replay = recording.replay(() => isOver() ? 'time' : undefined);
    const observedOptions = { ...options, maxAnswers: Infinity, trace: false, stackMegabytes: 1 };
    return new Run(machine, program, goal, observedOptions, replay);
  };

  if (outcome.status === 'complete' && answerCount === 0) {
    const collector = machine.observer = new FailureCollector(machine);
    observedRun(() => collector.hasEnough).run();
    return { ...outcome, failures: collector.failures };
  }
  if (outcome.status !== 'stopped') return outcome;
  if (outcome.reason === 'time' || outcome.reason === 'memory' || outcome.reason === 'cancelled' && steps > LONG_RUN_STEPS) {
    const probe = machine.observer = new RecurrenceProbe(machine);
    const run = observedRun(() => probe.hasEnough);
    if (run.run().status === 'stopped') return { ...outcome, ...probe.conclude(run.linker) };
  }
  return outcome;
}

interface Searched {
  outcome: Outcome;
  answerCount: number;
  steps: number;
}

function search(program: Program, goal: Goal, options: EvaluationOptions, host: Host): Searched {
  const machine = new Machine();
  if (options.trace) machine.observer = new Tracer(machine);
  const run = new Run(machine, program, goal, options, host);
  return { outcome: run.run(), answerCount: run.answers.count, steps: machine.steps };
}
