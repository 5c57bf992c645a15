import type { AnswerDerivation } from '@cocurry/server/messages';
import { button, element } from './dom.js';
import type { FromView } from './protocol.js';
import { StepList } from './step-list.js';
import { Walk } from './walk.js';

const PAGE_KEY_ROWS = 10;
const MAX_OPTION_LENGTH = 80;

/** One answer's derivation, with the controls and keys that step through it. */
export class DerivationView {
  readonly nodes: HTMLElement[];
  private readonly walk: Walk;
  private readonly steps: StepList;
  private readonly counter = element('span', { className: 'counter', role: 'status' });
  private readonly libraryBox = element('input', { type: 'checkbox', onchange: () => this.press('l') });

  private readonly keys = new Map<string, (walk: Walk) => void>(
    Object.entries({
      ArrowDown: (walk) => walk.move(1),
      ArrowUp: (walk) => walk.move(-1),
      PageDown: (walk) => walk.move(PAGE_KEY_ROWS),
      PageUp: (walk) => walk.move(-PAGE_KEY_ROWS),
      Home: (walk) => walk.move(-Infinity),
      End: (walk) => walk.move(Infinity),
      ArrowRight: (walk) => (walk.row.kind === 'fold' ? walk.setOpen(true) : walk.move(1)),
      ArrowLeft: (walk) => walk.setOpen(false),
      Enter: (walk) =>
        walk.step?.place === undefined ? walk.setOpen(true) : this.send({ kind: 'open', place: walk.step.place }),
      a: (walk) => walk.goTo(walk.step?.ancestor ?? walk.row.first),
      l: (walk) => walk.toggleLibrary(),
    } satisfies Record<string, (walk: Walk) => void>),
  );

  constructor(
    readonly derivation: AnswerDerivation,
    private readonly send: (message: FromView) => void,
  ) {
    this.walk = new Walk(derivation.steps);
    this.steps = new StepList(derivation, this.walk, {
      goTo: (step) => this.change((walk) => walk.goTo(step)),
      open: (place) => send({ kind: 'open', place }),
      choose: (step) =>
        this.change((walk) => {
          walk.goTo(step);
          if (walk.row.kind === 'fold') walk.setOpen(true);
        }),
    });
    const hints = '↑ ↓ step · Enter go to the rule · A ancestor · → ← open, close · L library steps';
    this.nodes = [this.drawHeader(), this.steps.node, element('footer', {}, hints)];
  }

  /** Does what the key stands for, and tells whether it stands for anything. */
  press(key: string): boolean {
    const action = this.keys.get(key.length === 1 ? key.toLowerCase() : key);
    if (action) this.change(action);
    return action !== undefined;
  }

  private change(action: (walk: Walk) => void): void {
    const { walk } = this;
    action(walk);
    this.steps.update();
    this.steps.list.focus({ preventScroll: true });
    const { kind, first, last } = walk.row;
    const numbers = first === last ? `Step ${first + 1}` : `Steps ${first + 1}–${last + 1}`;
    this.counter.textContent = kind === 'answer' ? 'Answer' : `${numbers} of ${walk.steps.length}`;
    this.libraryBox.checked = walk.showsLibrary;
    this.send({ kind: 'point', place: walk.step?.place });
  }

  private drawHeader(): HTMLElement {
    const { goal, answers, answer } = this.derivation;
    const options = answers.map((text, index) => {
      const short = text.length > MAX_OPTION_LENGTH ? `${text.slice(0, MAX_OPTION_LENGTH)}…` : text;
      return element('option', { selected: index === answer }, `Answer ${index + 1}: ${short}`);
    });
    const choice = element('select', { ariaLabel: 'Answer' }, ...options);
    choice.onchange = () => this.send({ kind: 'derive', answer: choice.selectedIndex });
    return element(
      'header',
      {},
      element('h1', {}, `?- ${goal}`),
      answers.length > 1 && choice,
      element(
        'nav',
        {},
        button('control', 'Previous', 'The step before (↑)', () => this.press('ArrowUp')),
        button('control', 'Next', 'The step after (↓)', () => this.press('ArrowDown')),
        this.counter,
        this.walk.hasFolds && element('label', {}, this.libraryBox, 'Library steps'),
      ),
    );
  }
}
