import type { DerivationStep } from '@cocurry/server/messages';

/** A line of the view: the steps from `first` to `last`. The answer counts as the step after the last. */
export interface Row {
  readonly kind: 'step' | 'fold' | 'answer';
  readonly first: number;
  readonly last: number;
}

/** Where the user is in a derivation, and which of its steps are folded. */
export class Walk {
  rows: Row[] = [];
  /** An index into `rows`. */
  position = 0;
  showsLibrary = false;
  /** The runs of library steps. Guesses, and the steps that they close against, are never among them. */
  private readonly folds: Row[] = [];
  private readonly opened = new Set<Row>();

  constructor(readonly steps: readonly DerivationStep[]) {
    const ancestors = new Set(steps.map(({ ancestor }) => ancestor));
    // The first step shows the goal.
    const isFolded = (index: number): boolean =>
      index > 0 &&
      index < steps.length &&
      steps[index].library &&
      steps[index].kind === 'rule' &&
      !ancestors.has(index);
    for (let first = 0; first < steps.length; first++) {
      let last = first - 1;
      while (isFolded(last + 1)) last++;
      if (last >= first) this.folds.push({ kind: 'fold', first, last });
      first = Math.max(first, last);
    }
    this.arrange(0);
  }

  get row(): Row {
    return this.rows[this.position];
  }

  get step(): DerivationStep | undefined {
    return this.row.kind === 'step' ? this.steps[this.row.first] : undefined;
  }

  get hasFolds(): boolean {
    return this.folds.length > 0;
  }

  move(distance: number): void {
    this.position = Math.max(0, Math.min(this.position + distance, this.rows.length - 1));
  }

  /** Goes to the row that holds a step. */
  goTo(step: number): void {
    this.position = this.rows.findIndex(({ last }) => step <= last);
  }

  /** Opens or closes the run of library steps that the current row belongs to. */
  setOpen(isOpen: boolean): void {
    const step = this.row.first;
    const fold = this.folds.find(({ first, last }) => first <= step && step <= last);
    if (!fold) return;
    if (isOpen) this.opened.add(fold);
    else this.opened.delete(fold);
    this.arrange(step);
  }

  toggleLibrary(): void {
    this.showsLibrary = !this.showsLibrary;
    this.opened.clear();
    if (this.showsLibrary) for (const fold of this.folds) this.opened.add(fold);
    this.arrange(this.row.first);
  }

  private arrange(currentStep: number): void {
    const closed = new Map(this.folds.filter((fold) => !this.opened.has(fold)).map((fold) => [fold.first, fold]));
    this.rows = [];
    for (let index = 0; index <= this.steps.length;) {
      const row = closed.get(index) ?? {
        kind: index < this.steps.length ? 'step' : 'answer',
        first: index,
        last: index,
      };
      this.rows.push(row);
      index = row.last + 1;
    }
    this.goTo(currentStep);
  }
}
