/** One search for a goal's answers, from linking to its outcome. */
import { NONDETERMINISM, Performer } from '../builtins/io.js';
import { showValue } from '../inspect/show.js';
import type { Linker } from '../link/linker.js';
import type { Goal, Program } from '../program/program.js';
import { makeList, UNIT } from '../runtime/basic-data.js';
import { callContinuation, runAction } from '../runtime/frames.js';
import { FUEL, type Machine } from '../runtime/machine.js';
import { ErrorKind, type Supervisor } from '../runtime/supervisor.js';
import { Cell, Epoch, makeCell, makeVariable, type Data, type Result, type Value } from '../runtime/values.js';
import type { VariableNames } from '../runtime/variable-names.js';
import { GoalSearch } from '../search/goal-search.js';
import { pauseUntil } from '../search/inner-search.js';
import { finalForm } from '../search/normal-form.js';
import * as speculation from '../search/speculation.js';
import { preferWoken, suspend } from '../search/threads.js';
import { Answers } from './answers.js';
import { makeLinker } from './link-program.js';
import type { Answer, EvaluationOptions, Host, Outcome } from './outcome.js';

/** After the last answer that is wanted, the search goes on for so many steps, in case it turns out to be complete. */
const STEPS_AFTER_LAST_ANSWER = 20_000;
const MOST_FUEL = 50_000;
const PREFIX_NODES = 24;

export class Run implements Supervisor {
  readonly linker: Linker;
  readonly answers: Answers;
  private readonly search: GoalSearch;
  private readonly variables: Cell[];
  private readonly performer: Performer | undefined;
  private outcome: Outcome | undefined = undefined;
  /** The outcome if the search runs out of branches, when some were cut off. */
  private cut: Outcome | undefined = undefined;
  /** It is held back, since another branch may yet show it to be one of several. */
  private resultOfIO: Answer | undefined = undefined;
  private lastStep = Infinity;
  private chargedSteps = 0;

  /** The machine is new, but for its observer. */
  constructor(
    private readonly machine: Machine, program: Program, private readonly goal: Goal,
    private readonly options: EvaluationOptions, private readonly host: Host,
  ) {
    machine.supervisor = this;
    this.search = machine.search = new GoalSearch(machine, () => this.exhausted());
    machine.epoch = new Epoch(this.search.level);
    this.linker = makeLinker(program, goal, options, host, machine);
    this.variables = goal.variables.map(() => makeVariable(machine.epoch));
    this.answers = new Answers(machine, goal, this.variables, options.trace);
    const isIO = goal.type.kind === 'type' && goal.type.name === 'Prelude.IO';
    this.performer = isIO ? new Performer(machine, this.search, host) : undefined;
  }

  run(): Outcome {
    this.machine.push(runAction, () => this.start());
    this.refuelFully();
    this.machine.run();
    if (this.resultOfIO !== undefined && this.outcome!.status !== 'error') this.host.answer(this.resultOfIO);
    return this.outcome!;
  }

  tick(): void {
    const { machine } = this;
    const reason = machine.steps > this.lastStep ? 'answers' : this.host.interruption();
    if (reason !== undefined) {
      this.end(this.lastStep < Infinity ? { status: 'stopped', reason: 'answers' } : { status: 'stopped', reason, ...this.prefix() });
      return;
    }
    speculation.chargeSpeculations(machine, machine.steps - this.chargedSteps);
    this.chargedSteps = machine.steps;
    if (machine.context.threads.length > 0) preferWoken(machine);
    this.search.share();
    if (machine.search === this.search && this.search.isAlone && !machine.speculating) this.refuelFully();
  }

  fail(): Result {
    const { machine } = this;
    machine.observer?.failing?.();
    if (!machine.speculating) return machine.search.backtrack();
    return speculation.abandon(machine, machine.context.speculation!, true);
  }

  permitChoice(): boolean {
    return speculation.permitChoice(this.machine);
  }

  endSpeculation(): Result {
    const { machine } = this;
    return machine.control(() => speculation.abandon(machine, speculation.innermostSpeculation(machine)!, false));
  }

  forceOutside(cell: Cell): Result {
    return speculation.forceOutside(this.machine, cell);
  }

  await(cell: Cell, operation = ''): Result {
    return suspend(this.machine, [cell], operation, () => this.machine.force(cell));
  }

  flounder(variable: Cell, operation: string): Result {
    this.cut ??= { status: 'stopped', reason: 'suspended', suspension: { variable: this.variableNames().of(variable), operation } };
    return this.search.backtrack();
  }

  permitLaps(laps: number): boolean {
    if (laps > this.options.unroll) this.cut = { status: 'stopped', reason: 'unroll' };
    return laps <= this.options.unroll;
  }

  variableNames(): VariableNames {
    return this.answers.variableNames();
  }

  raise(kind: number, message: string): Result {
    const { machine } = this;
    if (speculation.isSpeculative(machine)) return this.endSpeculation();
    return machine.control(() => {
      pauseUntil(machine, () => false);
      const { handler } = machine.context;
      const isCaught = handler !== undefined && kind !== ErrorKind.nondeterminism;
      if (isCaught) return this.performer!.handle(handler, kind, message);
      return this.end(this.lastStep < Infinity ? { status: 'stopped', reason: 'answers' } : { status: 'error', message });
    });
  }

  /** With nothing else to attend to, a branch gets as much fuel as the JavaScript stack can take. */
  private refuelFully(): void {
    this.machine.refuel(Math.min(FUEL * (this.options.stackMegabytes ?? 1), MOST_FUEL));
  }

  private start(): Result {
    const { machine, performer, search } = this;
    const routine = this.linker.linkGoal(this.goal);
    const root = makeCell(machine.epoch, routine, this.variables);
    if (performer === undefined || machine.observer !== undefined) search.root = root;
    if (performer === undefined) return this.conclude(root);
    // As a shared constant, `main` would hold on to every action that it has performed.
    if (routine.body!.kind === 'call') routine.body!.routine.forks = true;
    machine.push(callContinuation, (list: Value) => this.conclude((list as Data).a as Value));
    return performer.perform(root);
  }

  private conclude(result: Value): Result {
    const { machine } = this;
    machine.push(runAction, () => this.report(result));
    return finalForm(machine, makeList([result, ...this.variables]));
  }

  private report(result: Value): Result {
    const { answers, performer, goal: { type }, search } = this;
    const answer = answers.add(result, performer && type.kind === 'type' ? type.args[0] : type, search.isAlone);
    if (performer !== undefined && (!performer.isUpToDate || answer !== undefined && answers.count > 1)) {
      return this.end({ status: 'error', message: NONDETERMINISM });
    }
    if (answer === undefined) return search.backtrack();
    if (answers.count > this.options.maxAnswers) return this.end({ status: 'stopped', reason: 'answers' });
    if (performer === undefined) this.host.answer(answer);
    else this.resultOfIO = answer;
    search.noteAnswer(answers.count);
    if (answers.count === this.options.maxAnswers && performer === undefined) this.finishSoon();
    return search.backtrack();
  }

  private finishSoon(): void {
    this.lastStep = this.machine.steps + STEPS_AFTER_LAST_ANSWER;
    this.machine.interrupt();
  }

  private exhausted(): Result {
    const handled = this.answers.count === 0 && this.cut === undefined ? this.performer?.handleFailure() : undefined;
    return handled ?? this.end(this.cut ?? { status: 'complete', failures: [] });
  }

  private prefix(): { prefix?: string } {
    const { machine, search: { root } } = this;
    pauseUntil(machine, () => false);
    if (root === undefined || this.performer !== undefined || machine.follow(root) instanceof Cell) return {};
    return { prefix: showValue(machine, root, { maxNodes: PREFIX_NODES, elidesCalls: true }) };
  }

  private end(outcome: Outcome): Result {
    this.outcome = outcome;
    this.machine.halted = true;
    return UNIT;
  }
}
