/**
 * Finds the cycle of a long deterministic recursion while looking at few of its calls. It divides them into stretches.
 * The calls of every stretch whose number is a power of two go into an index, by a hash of the arguments. Of any other
 * stretch, only the first call is looked up. Once the recursion repeats, one of those falls on a call in the index.
 */
import type { Machine } from '../runtime/machine.js';
import type { Value } from '../runtime/values.js';
import { isPowerOfTwo, type Call } from './calls.js';
import type { Credit } from './credit.js';
import { fingerprint } from './resemblance.js';

const STRETCH = 16;

export class CallIndex {
  /** So many of the next calls are of no interest. */
  private skips = 0;
  private position = 0;
  private readonly byHash = new Map<number, Call[]>();
  private latest: Call[] = [];

  /** A call goes by the hash of the arguments of the one before it, `previous`, since those have been evaluated. */
  constructor(private readonly machine: Machine, private readonly credit: Credit, private previous: readonly Value[]) {}

  /** Whether the next call is passed over. If so, that is counted. */
  skipsNext(): boolean {
    if (this.skips === 0) return false;
    this.skips--;
    return true;
  }

  /**
   * Takes the next call that is not skipped. Gives the ancestors to compare it with, or undefined if it need not be one
   * itself. With credit to spare, those of the latest stretch are among them, whatever their hash.
   */
  visit(call: Call): readonly Call[] | undefined {
    const { previous } = this;
    const offset = this.position % STRETCH;
    const isIndexed = isPowerOfTwo((this.position - offset) / STRETCH + 1);
    this.previous = call.args;
    this.skips = !isIndexed && offset === 0 ? STRETCH - 2 : 0;
    this.position += this.skips + 1;
    if (!isIndexed && offset > 0) return undefined;

    const hash = fingerprint(this.machine, previous);
    const alike = this.byHash.get(hash) ?? [];
    const found = offset > 0 ? [] : this.credit.affordsThorough(call, STRETCH / 2) ? [...alike, ...this.latest] : alike;
    const candidates = found.filter(each => each.tracked === call.tracked && call.descendsFrom(each));
    if (!isIndexed) return candidates.length > 0 ? candidates : undefined;
    if (offset === 0) this.latest = [];
    this.latest.push(call);
    // Of data that is all alike, the first and the latest stretch are kept.
    if (alike.push(call) > 2 * STRETCH) alike.splice(STRETCH, 1);
    this.byHash.set(hash, alike);
    return candidates;
  }
}
