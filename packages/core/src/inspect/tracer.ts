/** Records the steps of each branch as they happen, with the whole term before each. */
import type { Derivation, Step } from '../evaluation/outcome.js';
import type { Origin } from '../program/program.js';
import { prepend, toArray, type List } from '../runtime/list.js';
import type { CallView, Observer, RuleSite } from '../runtime/observer.js';
import type { StepNote } from '../runtime/state.js';
import type { Cell, Value } from '../runtime/values.js';
import type { VariableNames } from '../runtime/variable-names.js';
import { isSpeculative } from '../search/speculation.js';
import { printMarkedTerm } from '../terms/index.js';
import { Reader } from './read-back.js';
import { showCall, showValue } from './show.js';
import { Watcher } from './watcher.js';

const MAX_STEPS = 5000;
const MAX_NODES = 100;
const MAX_LENGTH = 500;

type Details = Pick<Step, 'kind' | 'description'> & Partial<Step>;

export class Tracer extends Watcher implements Observer {
  private readonly calls = new WeakMap<Cell, CallView>();
  private allNames: VariableNames | undefined = undefined;

  override rewriting(site: RuleSite | undefined, result: Value): void {
    if (site?.description) {
      const { description, origin, library } = site;
      this.record(() => ({ kind: 'rule', description, origin, library }), { unfolds: this.calls.get(this.redex!) });
    }
    if (!this.isFull) this.replaceRedex(result);
  }

  binding(kind: 'narrowing' | 'unification', bindings: readonly (readonly [Cell, Value])[]): void {
    this.record(() => {
      const options = { ...this.options, bindings: new Map(bindings) };
      const substitution = bindings.map(([variable, value]) =>
        ({ name: this.names.of(variable), value: showValue(this.machine, value, options) }));
      const names = substitution.map(({ name }) => name).join(', ');
      return { kind, description: `${kind === 'narrowing' ? 'narrows' : 'binds'} ${names}`, substitution };
    });
  }

  unfolding(call: CallView): void {
    if (!this.isFull && this.redex !== undefined) this.calls.set(this.redex, call);
  }

  closing(guess: Value, ancestor?: CallView, origin?: Origin, isKnot?: boolean): void {
    this.record(() => ({
      kind: 'closing',
      description: ancestor === undefined
        ? `an equal call has been evaluated before, to ${this.show(guess)}`
        : `the call recurs, and takes ${isKnot ? 'the value of the earlier call' : `the guess ${this.show(guess)}`}`,
      origin,
    }), { closes: ancestor });
  }

  revising(call: CallView, refuted: Value, guess: Value, origin: Origin): void {
    this.record(() => ({
      kind: 'revision',
      description: `${showCall(this.machine, call, this.options)} is ${this.show(guess)}, not the guess ${this.show(refuted)}; that is the next guess`,
      origin,
    }));
    this.replaceRedex(undefined);
  }

  private get isFull(): boolean {
    return (this.machine.context.steps?.first.count ?? 0) >= MAX_STEPS;
  }

  /** A variable keeps its name through all steps. */
  private get names(): VariableNames {
    return this.allNames ??= this.machine.supervisor.variableNames();
  }

  private get options(): { names: VariableNames; rewritten: ReadonlyMap<Cell, Value | undefined> } {
    return { names: this.names, rewritten: this.rewritten };
  }

  private show(value: Value): string {
    return showValue(this.machine, value, this.options);
  }

  private record(details: () => Details, links?: Partial<StepNote>): void {
    const { machine, isFull } = this;
    const { steps } = machine.context;
    // Another branch must take the step itself, to have it in its derivation.
    machine.dependOnBranch();
    const note = { ...links, step: isFull ? undefined : this.stepFor(details()), count: (steps?.first.count ?? 0) + 1 };
    machine.amend({ steps: prepend(note, steps?.first.step === undefined ? steps?.rest : steps) });
  }

  private stepFor(details: Details): Step {
    const { machine, redex } = this;
    const description = details.description + (isSpeculative(machine) ? ', to compare arguments' : '');
    const whole = this.print(machine.search.root ?? redex!, '');
    const shown = whole.redex === undefined && redex !== undefined ? this.print(redex, '… ') : whole;
    return { substitution: [], library: false, ...details, ...shown, description };
  }

  private print(root: Value, prefix: string): Pick<Step, 'term' | 'redex'> {
    const { redex } = this;
    const reader = new Reader(this.machine, { ...this.options, maxNodes: MAX_NODES });
    const term = reader.read(root);
    const marked = redex && reader.termOf(redex);
    const { text, span } = printMarkedTerm(term, marked ?? term, { maxLength: MAX_LENGTH });
    if (span === undefined || marked === undefined || marked.kind === 'elided') return { term: prefix + text };
    return { term: prefix + text, redex: { start: prefix.length + span.start, end: prefix.length + span.end } };
  }
}

export function derivationOf(notes: List<StepNote>): Derivation {
  const steps: Step[] = [];
  const unfolded = new Map<object, number>();
  for (const { step, unfolds, closes } of toArray(notes).reverse()) {
    if (step === undefined || steps.length === MAX_STEPS) break;
    if (unfolds !== undefined) unfolded.set(unfolds, steps.length);
    steps.push(closes !== undefined && unfolded.has(closes) ? { ...step, ancestor: unfolded.get(closes) } : step);
  }
  return { steps, omitted: (notes?.first.count ?? 0) - steps.length };
}
