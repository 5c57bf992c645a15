import type { AnswerDerivation } from '@cocurry/server/messages';
import { button, element } from './dom.js';
import { drawRow, type RowActions } from './rows.js';
import type { Row, Walk } from './walk.js';

/** However long the derivation, only the page of rows around the current one is drawn. */
const PAGE_SIZE = 200;
const OVERLAP = 20;

export interface ListActions extends RowActions {
  /** The user has clicked the row that starts with this step. */
  choose(step: number): void;
}

/** Draws the rows of a walk, and marks the current one and its ancestor. */
export class StepList {
  readonly list = element('ol', { className: 'steps', role: 'listbox', tabIndex: 0, ariaLabel: 'Steps' });
  readonly node = element('main', {});
  private drawn?: { rows: readonly Row[]; page: number };

  constructor(
    private readonly derivation: AnswerDerivation,
    private readonly walk: Walk,
    private readonly actions: ListActions,
  ) {}

  update(): void {
    const { rows, position, row, step } = this.walk;
    const page = Math.floor(position / PAGE_SIZE);
    if (this.drawn?.rows !== rows || this.drawn.page !== page) this.drawPage(page);
    const current = `step-${row.first + 1}`;
    const ancestor = step?.ancestor === undefined ? undefined : `step-${step.ancestor + 1}`;
    for (const child of this.list.children) {
      child.ariaSelected = String(child.id === current);
      child.classList.toggle('ancestor', child.id === ancestor);
    }
    this.list.setAttribute('aria-activedescendant', current);
    this.list.querySelector(`#${current}`)?.scrollIntoView({ block: 'nearest' });
  }

  private drawPage(page: number): void {
    const {
      derivation,
      walk: { rows },
      actions,
    } = this;
    const [start, end] = [Math.max(0, page * PAGE_SIZE - OVERLAP), (page + 1) * PAGE_SIZE + OVERLAP];
    const more = (label: string, row: Row | undefined): HTMLElement[] =>
      row ? [button('link more', label, '', () => actions.goTo(row.first))] : [];
    this.list.replaceChildren(
      ...rows
        .slice(start, end)
        .map((row) => Object.assign(drawRow(derivation, row, actions), { onclick: () => actions.choose(row.first) })),
    );
    this.node.replaceChildren(...more('Earlier steps', rows[start - 1]), this.list, ...more('Later steps', rows[end]));
    this.drawn = { rows, page };
  }
}
