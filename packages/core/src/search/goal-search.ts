/**
 * Fair search that repeats no work. One main task goes depth first, so a finite search is as fast as backtracking and
 * a short one gives its answers in rule order. Now and then it hands its oldest branch to a queue, which gets a share
 * of the steps and is explored breadth first.
 */
import { UNIT } from '../runtime/basic-data.js';
import type { Machine } from '../runtime/machine.js';
import { Branch, Search } from '../runtime/state.js';
import { Level, type Result } from '../runtime/values.js';
import { pauseUntil } from './inner-search.js';
import { Task, TaskQueue } from './task-queue.js';

/** A task's turn ends after `most` steps, or after `least` if it has more than `branches` open: it may be diving. */
const MAIN_TURN = { most: 500_000, least: 20_000, branches: 2000 };
const SIDE_TURN = { most: 20_000, least: 1000, branches: 24 };
/** The main task gets so many times the steps of the queue; the other way round if it is diving. */
const SHARE = 4;
/** A turn lasts at least so many steps for each trail entry that the switch to it undid or redid. */
const STEPS_PER_SWAP = 2;
/** After so many steps at one number of laps, branches with more get turns too. */
const PATIENCE = 2_000_000;

/** After so many answers, one that lies so many choices below an open branch suggests that there is no end to them. */
const ENDLESS_ANSWERS = { count: 10, depth: 10 };

export class GoalSearch extends Search {
  /** Whether a state is saved other than as a branch. */
  isPinned = false;
  private readonly queue = new TaskQueue();
  private main: Task | undefined = new Task(0);
  private current = this.main!;
  private turnStart = 0;
  private switchCost = 0;
  private sideTurnsEnd = 0;
  private sideTurns = 0;
  private spreadsAnswers = false;
  /** The laps of the main task, and the step at which they last went up. */
  private laps = 0;
  private lapsStart = 0;

  /** `exhausted` is called when no branch is left. */
  constructor(private readonly machine: Machine, private readonly exhausted: () => Result) {
    super(new Level());
  }

  /** Whether the current branch is the only one. */
  get isAlone(): boolean {
    return this.current.branches.length === 0 && this.queue.size === 0 && (this.main ?? this.current) === this.current;
  }

  override add(branch: Branch): void {
    this.current.branches.push(branch);
  }

  override defer(branch: Branch): void {
    this.queue.add(new Task(branch.context.laps + branch.context.delay, branch));
  }

  override backtrack(): Result {
    if (this.current.branches.length > 0) {
      this.resume();
      return UNIT;
    }
    if (this.current === this.main) this.main = undefined;
    return this.startNextTurn() ? UNIT : this.exhausted();
  }

  /** Once answers seem endless, each comes from the shallowest open branch, so that a few show all the kinds. */
  noteAnswer(count: number): void {
    const { branches } = this.current;
    const distance = this.machine.depth - branches[0]?.depth;
    this.spreadsAnswers ||= count >= ENDLESS_ANSWERS.count && distance >= ENDLESS_ANSWERS.depth;
    if (this.spreadsAnswers) for (const branch of branches.splice(0)) this.defer(branch);
  }

  /** At a tick: gives another task a turn, if it is time. */
  share(): void {
    const { machine, current } = this;
    const isMain = current === this.main;
    const turn = isMain ? MAIN_TURN : SIDE_TURN;
    const isDiving = current.branches.length > turn.branches;
    const spent = machine.steps - this.turnStart;
    if (spent < Math.max(isDiving ? turn.least : turn.most, this.switchCost * STEPS_PER_SWAP)) return;
    if (isMain && current.branches.length === 0 && !this.hasSideWork) return;

    pauseUntil(machine, () => false);
    this.saved = true;
    const { stack, context, version, depth, epoch } = machine;
    const interrupted = new Branch(stack!, this.trail.position, context, version, depth, epoch);
    for (const branch of current.branches.splice(0, isMain ? (isDiving ? 64 : 1) : Infinity)) this.defer(branch);
    if (isMain) {
      current.branches.push(interrupted);
      this.sideTurnsEnd = machine.steps + Math.min(spent, turn.most) * (isDiving ? SHARE : 1 / SHARE);
    } else {
      this.queue.add(new Task(current.laps, interrupted, current.turns + 1));
    }
    this.startNextTurn();
  }

  private get isImpatient(): boolean {
    return this.machine.steps - this.lapsStart > PATIENCE;
  }

  private get hasSideWork(): boolean {
    return this.queue.size > 0 && (this.isImpatient || this.queue.fewestLaps <= this.laps);
  }

  private startNextTurn(): boolean {
    const { machine, queue } = this;
    if (this.main === undefined) {
      this.main = queue.take(queue.fewestLaps);
      if (this.main === undefined) return false;
      if (this.main.laps > this.laps) [this.laps, this.lapsStart] = [this.main.laps, machine.steps];
      this.sideTurnsEnd = 0;
    }
    this.current = (machine.steps < this.sideTurnsEnd ? this.takeSideTask() : undefined) ?? this.main;
    this.turnStart = machine.steps;
    this.switchCost = this.resume();
    return true;
  }

  private takeSideTask(): Task | undefined {
    const { queue } = this;
    if (!this.isImpatient) return queue.take(this.laps);
    return (this.sideTurns++ % 2 === 0 ? queue.take(this.laps) : undefined) ?? queue.takeInRotation();
  }

  private resume(): number {
    const { branches } = this.current;
    const cost = this.machine.restore(branches.pop()!);
    if (branches.length === 0 && this.isAlone && !this.isPinned && this.machine.context.handler === undefined) {
      this.saved = false;
      this.trail.forget();
    }
    return cost;
  }
}
