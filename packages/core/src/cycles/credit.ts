import type { Machine } from '../runtime/machine.js';
import type { Call } from './calls.js';

const INITIAL_CREDIT = 1000;
const CREDIT_PER_CALL = 1;
const CREDIT_PER_STEP = 1 / 16;
/** What it costs to compare a call with ancestors that it does not resemble. */
const THOROUGH_COST = 100;
/** The most that a call is granted for each call of its family, unless the family's stake is higher. */
const GRANT_PER_CALL = 256;

/**
 * Keeps the cost of comparing within a constant factor of the rest of the evaluation. Each comparison gets a few steps
 * free, which find arguments that are the same nodes. More are paid from a credit that evaluation earns. When a grant
 * was not enough, the next waits until twice as much is saved up.
 */
export class Credit {
  private balance = INITIAL_CREDIT;

  constructor(private readonly machine: Machine) {}

  get isSpent(): boolean {
    return this.available < 0;
  }

  earn(): void {
    this.balance += CREDIT_PER_CALL;
  }

  /** Pays for comparing the call even with ancestors that are built otherwise, if there is credit to spare. */
  affordsThorough({ family }: Call, weight: number): boolean {
    if (this.available < family.stake + weight * THOROUGH_COST) return false;
    this.balance -= weight * THOROUGH_COST;
    return true;
  }

  /** The steps that the call may take beyond its free ones. */
  grant({ family }: Call): number {
    const { available } = this;
    return available < family.stake ? 0 : Math.min(available, Math.max(family.stake, family.calls * GRANT_PER_CALL));
  }

  settle({ family }: Call, granted: number, used: number): void {
    if (used <= 0 || granted === 0) return;
    this.balance -= Math.min(used, granted);
    if (used >= granted) family.stake = 2 * granted;
  }

  private get available(): number {
    return this.balance + Math.floor(this.machine.steps * CREDIT_PER_STEP);
  }
}
