import type { Machine } from '../runtime/machine.js';
import type { Value } from '../runtime/values.js';
import type { GoalSearch } from '../search/goal-search.js';

/** A result, or the message of an IO error. */
export type EffectResult = { value: Value } | { error: string };

/**
 * The world cannot go back to a choice. So the first branch to reach an effect performs it, and a branch that comes
 * later must ask for the same one, and gets the same result.
 */
export class Effects {
  count = 0;
  /** The last effects, as far back as another branch may need them. */
  private readonly log: { description: string; result: EffectResult }[] = [];

  constructor(private readonly machine: Machine, private readonly search: GoalSearch) {}

  /** Undefined if another branch has done something else at this point. */
  perform(description: string, act: () => EffectResult): EffectResult | undefined {
    const { machine, log } = this;
    const { effectCount } = machine.context;
    machine.amend({ effectCount: effectCount + 1 });
    if (effectCount < this.count) {
      const earlier = log[log.length - (this.count - effectCount)];
      return earlier.description === description ? earlier.result : undefined;
    }
    const result = act();
    this.count++;
    if (this.search.isAlone) log.length = 0;
    else log.push({ description, result });
    return result;
  }
}
