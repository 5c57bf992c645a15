/** Performs the actions of an IO goal. */
import type { Host } from '../evaluation/outcome.js';
import { makeList, makeString, truth, UNIT } from '../runtime/basic-data.js';
import { callContinuation } from '../runtime/frames.js';
import { prepend, type List } from '../runtime/list.js';
import type { Machine } from '../runtime/machine.js';
import { Frame, type Branch } from '../runtime/state.js';
import { ErrorKind } from '../runtime/supervisor.js';
import { Cell, Data, Opaque, type Result, type Value } from '../runtime/values.js';
import type { GoalSearch } from '../search/goal-search.js';
import { demand, demandOnce } from '../search/narrowing.js';
import { apply } from './apply.js';
import { Effects, type EffectResult } from './effects.js';
import { actions } from './io-actions.js';
import { readText } from './text.js';

export const NONDETERMINISM = 'Nondeterminism in IO: the action has more than one value. Collect them first, with findall or a set function.';

/** Long output is written by lines, or else in pieces of this length. */
const PIECE_LENGTH = 4096;
const END_OF_CATCH = new Opaque();
const RETURN = actions.get('primReturnIO')!;

/** The functions that wait for the result of the current action. */
type Rest = List<Value>;

class Reference extends Opaque {
  constructor(public content: Value) {
    super();
  }
}

export class Performer {
  private readonly effects: Effects;
  /** The `catch` that the program was last seen in. If all branches fail, that is an error for it. */
  private lastHandler: Branch | undefined = undefined;
  private nextCharacter: { character: string | undefined } | undefined = undefined;

  constructor(private readonly machine: Machine, private readonly search: GoalSearch, private readonly host: Host) {
    this.effects = new Effects(machine, search);
  }

  /** Whether the current branch has gone through all the effects that happened. */
  get isUpToDate(): boolean {
    return this.machine.context.effectCount === this.effects.count;
  }

  /** Gives a list with the result in it, unevaluated. */
  perform(start: Value, waiting: Rest = undefined): Result {
    const { machine } = this;
    for (let next: Result = start, rest = waiting; ;) {
      const given: Result = next;
      const action: Result = given === undefined ? undefined
        : --machine.fuel < 0 ? machine.control(() => given) : demandOnce(machine, given, 'an IO action');
      if (!(action instanceof Data)) return machine.capture(resume, this, rest);
      if (action.info.label === 'primBindIO') {
        rest = prepend(action.b as Value, rest);
        next = action.a as Value;
      } else if (action.info.label === 'primCatch') {
        return this.protect(action, rest);
      } else if (action.info !== RETURN) {
        next = this.carryOut(action);
      } else if (rest === undefined) {
        return makeList([action.a as Value]);
      } else {
        if (rest.first === END_OF_CATCH) this.setHandler(machine.context.handler!.context.handler);
        else next = apply(machine, rest.first, [action.a as Value]);
        rest = rest.rest;
      }
    }
  }

  /** Goes back to the start of a `catch`, and runs its handler. The whole continuation must be on the heap. */
  handle(handler: Branch, kind: number, message: string): Result {
    this.machine.restore(handler);
    this.machine.amend({ effectCount: this.effects.count });
    this.setHandler(handler.context.handler);
    return makeList([kind], makeString(message));
  }

  /** When no branch is left: runs the handler for that failure, if there is one. */
  handleFailure(): Result {
    return this.lastHandler && this.handle(this.lastHandler, ErrorKind.failure, 'IO action failed');
  }

  private protect({ a: action, b: handler }: Data, rest: Rest): Result {
    const { machine } = this;
    return machine.control(() => {
      const onError = (error: Value): Result => {
        const { a: kind, b: message } = error as Data;
        return machine.andThen(
          apply(machine, handler as Value, [kind as Value, message as Value]), next => this.perform(next, rest));
      };
      const frame = new Frame(callContinuation, onError, undefined, undefined);
      frame.next = machine.stack;
      this.setHandler(machine.save(frame));
      return this.perform(action as Value, prepend<Value>(END_OF_CATCH, rest));
    });
  }

  private setHandler(handler: Branch | undefined): void {
    this.machine.amend({ handler });
    this.lastHandler = handler;
    this.search.isPinned = handler !== undefined;
  }

  /** Gives the action that is left to do. */
  private carryOut({ info: { label }, a, b }: Data): Result {
    const { machine, host } = this;
    const [first, second] = [a as Value, b as Value];
    const withText = (string: Value, proceed: (text: string) => Result): Result => readText(machine, string, 'an IO action', proceed);
    const withValue = (value: Value, proceed: (value: Value) => Result): Result => machine.andThen(demand(machine, value, 'an IO action'), proceed);
    switch (label) {
      case 'primPutStr':
        return readText(machine, first, 'putStr', (text, more) => {
          const done = this.effect(`write ${text}`, () => (host.write(text), { value: UNIT }));
          return done && more !== undefined ? new Data(actions.get(label)!, more, undefined, undefined) : done;
        }, (character, length, rest) => character === '\n' || length >= PIECE_LENGTH || this.mayWriteBefore(rest));
      case 'primGetChar':
        return this.effect(label, () => {
          const character = this.peek();
          this.nextCharacter = undefined;
          return character === undefined ? { error: 'End of input' } : { value: character };
        });
      case 'primIsEndOfInput':
        return this.effect(label, () => ({ value: truth(this.peek() === undefined) }));
      case 'primReadFile':
        return withText(first, path => this.effect(`read ${path}`, () => guarded(() => makeString(host.readFile(path)))));
      case 'primWriteFile':
      case 'primAppendFile':
        return withText(first, path => withText(second, text => this.effect(JSON.stringify([label, path, text]),
          () => guarded(() => (host.writeFile(path, text, label === 'primAppendFile'), UNIT)))));
      case 'primGetArgs':
        return this.effect(label, () => ({ value: makeList(host.programArguments.map(makeString)) }));
      case 'primGetEnv':
        return withText(first, name =>
          this.effect(`variable ${name}`, () => guarded(() => makeString(host.readVariable(name)))));
      case 'primReadClock':
        return this.effect(label, () => ({ value: Math.floor(host.readClock()) }));
      case 'primNewRef':
        return this.effect(label, () => ({ value: new Reference(first) }));
      case 'primReadRef':
        return withValue(first, reference => this.effect(label, () => ({ value: (reference as Reference).content })));
      case 'primWriteRef':
        return withValue(first, reference => this.effect(label, () => {
          (reference as Reference).content = second;
          return { value: UNIT };
        }));
      default:
        return withValue(first, kind => withText(second, message => machine.supervisor.raise(kind as number, message)));
    }
  }

  /** What is known is written before more is evaluated, unless another branch would have to write the same pieces. */
  private mayWriteBefore(rest: Value): boolean {
    return this.search.isAlone && this.isUpToDate && this.machine.follow(rest) instanceof Cell;
  }

  private effect(description: string, act: () => EffectResult): Result {
    const { supervisor } = this.machine;
    const result = this.effects.perform(description, act);
    if (result === undefined) return supervisor.raise(ErrorKind.nondeterminism, NONDETERMINISM);
    return 'error' in result ? supervisor.raise(ErrorKind.io, result.error) : new Data(RETURN, result.value, undefined, undefined);
  }

  private peek(): string | undefined {
    return (this.nextCharacter ??= { character: this.host.readCharacter() }).character;
  }
}

function resume(_machine: Machine, frame: Frame<Performer, Rest>, action: Value): Result {
  return frame.a.perform(action, frame.b);
}

function guarded(access: () => Value): EffectResult {
  try {
    return { value: access() };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}
