import type { ServerContext } from '../../server/context.js';
import type { CurryDocument } from '../../server/document.js';
import type { Launcher } from '../running/launcher.js';
import type { TrackedGoal } from './evaluation.js';
import { pairUp } from './pair-up.js';
import { findSites, type Site } from './sites.js';

interface DocumentGoals {
  readonly document: CurryDocument;
  /** In source order, and then the evaluated selection, if there is one. */
  goals: TrackedGoal[];
}

/** Knows the goals of the open documents. It catches up with the text before it answers, so nothing is ever stale. */
export class GoalStore {
  private readonly byUri = new Map<string, DocumentGoals>();
  private lastId = 0;

  constructor(
    private readonly context: ServerContext,
    private readonly launcher: Launcher,
  ) {
    // The diagnostics go out first.
    context.onDidCheck(({ uri }) => setTimeout(() => this.didCheck(uri)));
    context.onDidClose((uri) => {
      for (const goal of this.byUri.get(uri)?.goals ?? []) launcher.clear(goal);
      this.byUri.delete(uri);
    });
  }

  /** None if the document is not open. */
  goalsOf(document: CurryDocument): readonly TrackedGoal[] {
    if (document.version === undefined) return [];
    const known = this.byUri.get(document.uri);
    if (known?.document === document) return known.goals;
    const goals = this.carryOver(known?.goals ?? [], findSites(document.analysis));
    this.byUri.set(document.uri, { document, goals });
    for (const goal of goals) this.launcher.catchUp(document, goal);
    return goals;
  }

  /** The selection goes before a goal that it lies in. */
  goalAt(document: CurryDocument, offset: number): TrackedGoal | undefined {
    return this.goalsOf(document).findLast(
      (goal) => isInUse(goal) && goal.site.start <= offset && offset <= goal.site.end,
    );
  }

  /** Those whose search ran into a recursion. Without any, it costs no work. */
  recurringGoalsOf(document: CurryDocument): TrackedGoal[] {
    const recurs = (goal: TrackedGoal): boolean => goal.evaluation?.recurrence !== undefined;
    return this.byUri.get(document.uri)?.goals.some(recurs) ? this.goalsOf(document).filter(recurs) : [];
  }

  /** Takes the place of the document's earlier selection, and lasts until the next edit. */
  addSelection(document: CurryDocument, site: Site): TrackedGoal {
    const goal = this.track(site);
    this.byUri.set(document.uri, { document, goals: [...this.withoutSelection(this.goalsOf(document)), goal] });
    return goal;
  }

  private didCheck(uri: string): void {
    const document = this.context.document(uri);
    if (document && this.goalsOf(document).length > 0) this.launcher.expectGoals();
  }

  private carryOver(earlier: readonly TrackedGoal[], sites: readonly Site[]): TrackedGoal[] {
    const before = this.withoutSelection(earlier);
    const pairs = pairUp(
      before.map(({ site }) => site.text),
      sites.map(({ text }) => text),
    );
    const goals = sites.map((site, index) => {
      const goal = before[pairs[index] ?? -1];
      return goal?.site.kind === site.kind ? Object.assign(goal, { site }) : this.track(site);
    });
    const kept = new Set(goals);
    for (const goal of before) if (!kept.has(goal)) this.launcher.clear(goal);
    return goals;
  }

  private withoutSelection(goals: readonly TrackedGoal[]): readonly TrackedGoal[] {
    const last = goals.at(-1);
    if (last?.site.kind !== 'selection') return goals;
    this.launcher.clear(last);
    return goals.slice(0, -1);
  }

  private track(site: Site): TrackedGoal {
    return { id: ++this.lastId, site, isLive: false };
  }
}

/** A selection that was cleared is no goal any more. */
export function isInUse({ site, evaluation, blockers }: TrackedGoal): boolean {
  return site.kind !== 'selection' || evaluation !== undefined || blockers !== undefined;
}
