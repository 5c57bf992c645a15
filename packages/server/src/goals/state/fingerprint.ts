import type { Origin } from '@cocurry/core';
import type { PreparedGoal } from '@cocurry/language';
import { createHash } from 'node:crypto';

/** Tells whether an edit has left the code that a goal runs as it was, and where its rules stand now. */
export class Fingerprint {
  private readonly digest: string;
  private readonly origins: Origin[] = [];
  private moves = new Map<string, Origin>();

  constructor({ goal, modules, libraryFiles }: PreparedGoal) {
    const json = JSON.stringify([goal, modules, libraryFiles], (key, value: unknown) => {
      if (key !== 'origin' || value === undefined) return value;
      this.origins.push(value as Origin);
      return 0;
    });
    this.digest = createHash('sha256').update(json).digest('base64');
  }

  /** Whether this is the same code. If so, `locate` follows it to its new lines. */
  follow(prepared: PreparedGoal): boolean {
    const current = new Fingerprint(prepared);
    if (current.digest !== this.digest) return false;
    this.moves = new Map(this.origins.map((origin, index) => [keyOf(origin), current.origins[index]]));
    return true;
  }

  locate(origin: Origin): Origin {
    return this.moves.get(keyOf(origin)) ?? origin;
  }
}

function keyOf({ module, line, column }: Origin): string {
  return `${module}:${line}:${column}`;
}
