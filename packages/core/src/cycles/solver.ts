/**
 * Evaluates a ground call and all that it leads to, each once for each change in what it reads. A call that is still
 * running is worth its guess. When its value turns out otherwise, those that read the guess run again, and so on.
 * Results are provisional until their whole strongly connected component is stable; only then do they enter the table.
 *
 * It runs as a search of its own, so that it can be dropped: at a failure, a choice, a value that comes round again
 * or a cycle with different guesses, the call is evaluated by comparing with ancestors instead.
 */
import { UNIT } from '../runtime/basic-data.js';
import { actionFrame, callContinuation } from '../runtime/frames.js';
import type { Machine } from '../runtime/machine.js';
import { passOnNotes } from '../runtime/notes.js';
import type { CallView } from '../runtime/observer.js';
import type { Guess, Routine } from '../link/routine.js';
import { Ancestry, childrenOf, makeCell, type Result, type Value } from '../runtime/values.js';
import { InnerSearch, outside } from '../search/inner-search.js';
import { normalForm } from '../search/normal-form.js';
import { innermostSpeculation } from '../search/speculation.js';
import { applicableAssumptions, guessesOf } from './applicable.js';
import type { Tracked } from './calls.js';
import type { Comparer } from './comparison.js';
import { guessCell, note, runRules } from './guessing.js';
import { isKey, type Key } from './keys.js';
import type { KeyedCall, Table } from './table.js';

export class Entry extends Ancestry implements CallView {
  /** The lowest position of an entry that it rests on. */
  lowest: number;
  value: Key | undefined = undefined;
  /** Set if its guess was read. */
  guess: Guess | undefined = undefined;
  /** Its earlier values, by their keys. */
  refuted: Map<string, Value> | undefined = undefined;
  readers: Entry[] = [];
  isStale = false;
  isFinal = false;

  /** `position` is its place among the provisional entries. */
  constructor(readonly solver: Solver, readonly call: KeyedCall, readonly position: number) {
    super();
    this.lowest = position;
  }

  get procedure(): Routine {
    return this.call.tracked.routine;
  }

  get args(): readonly Value[] {
    return this.call.args;
  }
}

export class Solver extends InnerSearch {
  private readonly entries = new Map<string, Entry>();
  private readonly provisional: Entry[] = [];
  private readonly stale: Entry[] = [];

  /** Until `needsGuess`, plain Curry may have a lazy answer, so results are not evaluated beyond their heads. */
  constructor(
    machine: Machine, private readonly comparer: Comparer, private readonly table: Table, private needsGuess: boolean,
    private readonly fallBack: () => Result,
  ) {
    super(machine, false, fallBack);
  }

  start(call: KeyedCall): Result {
    const { machine } = this;
    return machine.control(() => {
      const entry = this.newEntry(call);
      this.enter();
      machine.push(callContinuation, () => {
        passOnNotes(machine, () => this.leave());
        machine.dependOnBranch();
        return entry.value!.value;
      });
      return this.solve(entry);
    });
  }

  call(caller: Entry, tracked: Tracked, args: readonly Value[]): Result {
    const { machine, table } = this;
    // A speculation may be cut short, and an entry must not be.
    if (innermostSpeculation(machine) !== this.enclosingSpeculation) return machine.supervisor.endSpeculation();
    return table.withKey(tracked, args, call => {
      if (call === 'unkeyable') return this.giveUp();
      if (call === 'failing') return runRules(tracked, caller, args);
      const known = this.entries.get(call.key);
      if (known !== undefined) return this.readAgain(caller, known);
      const result = table.results.get(call.key);
      if (result !== undefined) machine.observer?.closing?.(result);
      if (result !== undefined) return result;
      const entry = this.newEntry(call);
      return machine.andThen(outside(machine, this.level, () => this.solve(entry)), () => this.read(caller, entry));
    });
  }

  override add(): void {
    this.machine.stack = actionFrame(() => this.giveUp());
  }

  override defer(): void {
    this.add();
  }

  private giveUp(): Result {
    return outside(this.machine, this.level, () => this.machine.control(() => {
      this.leave();
      return this.fallBack();
    }));
  }

  private newEntry(call: KeyedCall): Entry {
    const entry = new Entry(this, call, this.provisional.length);
    this.provisional.push(entry);
    this.entries.set(call.key, entry);
    return entry;
  }

  private readAgain(caller: Entry, entry: Entry): Result {
    if (entry.value === undefined) {
      const guess = this.guessFor(entry);
      if (guess === 'none') return runRules(entry.call.tracked, caller, entry.args);
      if (guess === 'unusable') return this.giveUp();
      [entry.guess, entry.value] = guess;
      this.needsGuess = true;
    }
    const { value, guess } = entry;
    this.machine.observer?.closing?.(value.value, guess && entry, guess?.assumption.origin);
    return this.read(caller, entry);
  }

  private read(caller: Entry, entry: Entry): Value {
    if (!entry.isFinal && entry.readers.at(-1) !== caller) entry.readers.push(caller);
    if (!entry.isFinal) caller.lowest = Math.min(caller.lowest, entry.lowest);
    return entry.value!.value;
  }

  private guessFor({ procedure, args }: Entry): [Guess, Key] | 'none' | 'unusable' {
    const guesses = guessesOf(applicableAssumptions(this.comparer, procedure, args));
    if (guesses.length !== 1) return guesses.length === 0 ? 'none' : 'unusable';
    const key = this.table.keys.keyOf(guessCell(this.machine, guesses[0], args));
    return isKey(key) ? [guesses[0], key] : 'unusable';
  }

  private solve(entry: Entry): Result {
    const staleBefore = this.stale.length;
    return this.machine.andThen(this.evaluate(entry), () => this.stabilise(entry, staleBefore));
  }

  private evaluate(entry: Entry): Result {
    const { machine } = this;
    entry.isStale = false;
    machine.observer?.unfolding?.(entry);
    return machine.andThen(this.runRules(entry), head => {
      if (childrenOf(head).length === 0) return this.update(entry, head);
      if (!this.needsGuess) return this.giveUp();
      return machine.andThen(normalForm(machine, head), value => this.update(entry, value));
    });
  }

  /** A derivation shows each entry as a term of its own. */
  private runRules(entry: Entry): Result {
    const { machine, root } = this;
    const { tracked, args } = entry.call;
    if (machine.observer === undefined) return runRules(tracked, entry, args);
    this.root = makeCell(machine.epoch, tracked.unfolded, [entry, ...args]);
    return machine.andThen(machine.force(this.root), value => (this.root = root, value));
  }

  private update(entry: Entry, value: Value): Result {
    const key = this.table.keys.keyOf(value);
    if (!isKey(key) || entry.refuted?.has(key.text)) return this.giveUp();
    const previous = entry.value;
    entry.value = key;
    if (previous === undefined || previous.text === key.text) return UNIT;
    (entry.refuted ??= new Map()).set(previous.text, previous.value);
    if (entry.guess) this.machine.observer?.revising?.(entry, previous.value, key.value, entry.guess.assumption.origin);
    for (const reader of entry.readers.splice(0)) {
      if (!reader.isStale) this.stale.push(reader);
      reader.isStale = true;
    }
    return UNIT;
  }

  /** An entry that rests on no older one leads its component, and runs the stale entries of that. */
  private stabilise(leader: Entry, staleBefore: number): Result {
    while (leader.lowest === leader.position) {
      if (this.stale.length === staleBefore) return this.finish(this.provisional.splice(leader.position));
      const entry = this.stale.pop()!;
      const noteLowest = (): unknown => leader.lowest = Math.min(leader.lowest, entry.lowest);
      if (this.evaluate(entry) === undefined) {
        return this.machine.andThen(undefined, () => (noteLowest(), this.stabilise(leader, staleBefore)));
      }
      noteLowest();
    }
    return UNIT;
  }

  private finish(component: readonly Entry[]): Result {
    if (component.some(entry => entry.guess !== undefined) && !component[0].procedure.group!.hasFixedGuesses) {
      const guesses = component.map(entry => this.guessFor(entry)).filter(guess => guess !== 'none');
      if (guesses.some(guess => guess === 'unusable' || guess[1].text !== (guesses[0][1] as Key).text)) return this.giveUp();
    }
    for (const entry of component) {
      const { call: { key }, guess: source, refuted } = entry;
      const { value } = entry.value!;
      entry.isFinal = true;
      this.entries.delete(key);
      this.table.results.set(key, value);
      if (source === undefined) continue;
      const firstRefuted = [...refuted?.values() ?? []].slice(0, 16);
      note(this.machine, entry, { value, source, refuted: firstRefuted, revisions: 0 });
    }
    return UNIT;
  }
}
