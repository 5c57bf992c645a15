import type { AnswerDerivation, DerivationStep } from '@cocurry/server/messages';
import { button, type Child, element } from './dom.js';
import type { Row } from './walk.js';

export interface RowActions {
  goTo(step: number): void;
  open(place: number): void;
}

const kindNames: Record<DerivationStep['kind'], string> = {
  rule: 'rule',
  narrowing: 'narrowing',
  closing: 'closing',
  unification: 'unification',
  revision: 'revised guess',
};

/** One line of the table: its number, the term, what is done to it, and what that binds. */
export function drawRow(derivation: AnswerDerivation, { kind, first, last }: Row, actions: RowActions): HTMLElement {
  const row = (number: string, ...cells: Child[]): HTMLElement =>
    element(
      'li',
      { className: `row ${kind}`, id: `step-${first + 1}`, role: 'option' },
      element('span', { className: 'number' }, number),
      ...cells,
    );
  if (kind === 'fold') {
    const size = last - first + 1;
    return row('▸', element('span', { className: 'note' }, `${size} library step${size === 1 ? '' : 's'}`));
  }
  if (kind === 'answer') {
    const { answers, answer, omitted } = derivation;
    const note =
      omitted > 0 && element('span', { className: 'note' }, `after ${omitted} more steps, which were not recorded`);
    const badge = element('span', { className: 'badge answer' }, 'answer');
    return row(
      '⇒',
      element('code', { className: 'term' }, answers[answer]),
      element('span', { className: 'action' }, badge, note),
    );
  }
  const step = derivation.steps[first];
  const bindings = step.substitution.map(({ name, value }) => `${name} ↦ ${value}`).join(', ');
  return row(
    String(first + 1),
    drawTerm(step),
    drawAction(derivation, step, actions),
    bindings !== '' && element('code', { className: 'substitution', title: 'The substitution' }, `{${bindings}}`),
  );
}

function drawTerm({ term, redex }: DerivationStep): HTMLElement {
  const parts = redex
    ? [term.slice(0, redex.start), element('mark', {}, term.slice(redex.start, redex.end)), term.slice(redex.end)]
    : [term];
  return element('code', { className: 'term' }, ...parts);
}

function drawAction({ places }: AnswerDerivation, step: DerivationStep, actions: RowActions): HTMLElement {
  const { kind, description, place, ancestor } = step;
  // The keys do the same, so Tab need not stop at every link.
  const link = (label: string, title: string, action: () => void): HTMLElement =>
    Object.assign(button('link', label, title, action), { tabIndex: -1 });
  return element(
    'span',
    { className: 'action' },
    element('span', { className: `badge ${kind}` }, kindNames[kind]),
    element('span', { className: 'description' }, description),
    ancestor !== undefined &&
      link(`matches step ${ancestor + 1}`, 'Go to the ancestor (A)', () => actions.goTo(ancestor)),
    place !== undefined &&
      link(places[place].label, places[place].text ?? 'Go to the rule (Enter)', () => actions.open(place)),
  );
}
