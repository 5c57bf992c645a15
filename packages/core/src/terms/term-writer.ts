import type { Labels } from './labels.js';
import { ellipsis, escapeCharacter, isOperatorName, spellSymbol, tupleName } from './spelling.js';
import type { Term } from './term.js';

/** Where a term stands, from the place that needs the fewest brackets to the one that needs the most. */
const enum Context { alone, element, operand, argument }

type Task =
  | { kind: 'term'; term: Term; context: Context }
  /** The items from `index` on, each after a separator. */
  | { kind: 'sequence'; items: readonly Term[]; index: number; separator: string; context: Context }
  | { kind: 'close'; text: string }
  | { kind: 'end-mark' };

/** Writes terms down to their labelled nodes. Once the text is full, it writes one `…` and closes the brackets. */
export class TermWriter {
  /** Where the marked node was first written out. */
  span?: { start: number; end: number };
  private readonly pieces: string[] = [];
  private length = 0;
  private isCut = false;
  private readonly tasks: Task[] = [];

  constructor(private readonly labels: Labels, private readonly maxLength: number, private readonly marked?: Term) {}

  get text(): string {
    return this.pieces.join('');
  }

  get isFull(): boolean {
    return this.length >= this.maxLength;
  }

  write(text: string): void {
    this.pieces.push(text);
    this.length += text.length;
  }

  /** Writes the term, or just its label if it has one. */
  writeTerm(term: Term): void {
    this.isCut = false;
    this.startTerm(term, Context.alone);
    this.finishTasks();
  }

  /** Writes what the term's label stands for. */
  writeDefinition(term: Term): void {
    this.isCut = false;
    this.startNode(term, Context.alone);
    this.finishTasks();
  }

  private finishTasks(): void {
    for (let task = this.tasks.pop(); task !== undefined; task = this.tasks.pop()) {
      if (task.kind === 'close') {
        this.write(task.text);
      } else if (task.kind === 'end-mark') {
        this.span!.end = this.length;
      } else if (this.isCut) {
        continue;
      } else if (task.kind === 'term') {
        this.startTerm(task.term, task.context);
      } else if (task.index < task.items.length) {
        this.write(task.separator);
        this.tasks.push(task);
        this.startTerm(task.items[task.index++], task.context);
      }
    }
  }

  private startTerm(term: Term, context: Context): void {
    const label = term.args.length > 0 ? this.labels.get(term) : undefined;
    if (label === undefined || this.isFull) this.startNode(term, context);
    else this.write(label);
  }

  private startNode(term: Term, context: Context): void {
    const { kind, name, args } = term;
    if (this.isFull) {
      this.cut();
    } else if (kind === 'number') {
      this.open(term, name[0] === '-' && context >= Context.operand);
      this.writeNumber(name);
    } else if (kind !== 'constructor' && kind !== 'function' && args.length === 0) {
      this.open(term, false);
      this.write(spellSymbol(term));
    } else if (isListCell(term)) {
      this.startList(term, context);
    } else if (args.length > 1 && name[0] === '(' && name === tupleName(args.length)) {
      this.open(term, false);
      this.startEnclosed('(', args, ')');
    } else if (args.length === 2 && isOperatorName(name)) {
      this.open(term, context > Context.alone);
      this.schedule(args, ` ${name} `, Context.operand);
    } else {
      this.open(term, args.length > 0 && context === Context.argument);
      this.startApplication(term);
    }
  }

  private startApplication({ name, args }: Term): void {
    // A nameless function applies its first argument to the others.
    if (name === '' && args.length > 0) return this.schedule(args, ' ', Context.argument);
    this.write(isOperatorName(name) ? `(${name})` : name);
    if (args.length === 0) return;
    this.tasks.push({ kind: 'sequence', items: args, index: 0, separator: ' ', context: Context.argument });
  }

  private startList(list: Term, context: Context): void {
    const items: Term[] = [];
    let rest = list;
    do {
      items.push(rest.args[0]);
      rest = rest.args[1];
    } while (isListCell(rest) && !this.labels.has(rest) && rest !== this.marked);

    const isClosed = rest.kind === 'constructor' && (rest.name === '[]' || rest.name === '""');
    this.open(list, !isClosed && context > Context.alone);
    if (!isClosed) {
      items.push(rest);
      // `:-` would read as one operator.
      const needsSpaces = items.some((item, index) => index > 0 && item.kind === 'number' && item.name[0] === '-');
      this.schedule(items, needsSpaces ? ' : ' : ':', Context.element);
    } else if (items.every(item => item.kind === 'character')) {
      this.writeString(items);
    } else {
      this.startEnclosed('[', items, ']');
    }
  }

  private startEnclosed(opening: string, items: readonly Term[], closing: string): void {
    this.write(opening);
    this.tasks.push({ kind: 'close', text: closing });
    this.schedule(items, ',', Context.alone);
  }

  private schedule(items: readonly Term[], separator: string, context: Context): void {
    this.tasks.push({ kind: 'sequence', items, index: 1, separator, context });
    this.tasks.push({ kind: 'term', term: items[0], context });
  }

  /** Begins a node's text, and sees to it that its brackets and its mark are closed. */
  private open(term: Term, hasBrackets: boolean): void {
    if (hasBrackets) {
      this.write('(');
      this.tasks.push({ kind: 'close', text: ')' });
    }
    if (term === this.marked && this.span === undefined) {
      this.span = { start: this.length, end: this.length };
      this.tasks.push({ kind: 'end-mark' });
    }
  }

  private writeString(characters: readonly Term[]): void {
    this.write('"');
    for (let index = 0; index < characters.length && !this.isCut; index++) {
      if (this.isFull) this.cut();
      else this.write(escapeCharacter(characters[index].name, '"', characters[index + 1]?.name));
    }
    this.write('"');
  }

  /** A number of ordinary size is never cut in two. */
  private writeNumber(digits: string): void {
    const room = Math.max(this.maxLength - this.length, 30);
    this.write(digits.slice(0, room));
    if (digits.length > room) this.cut();
  }

  private cut(): void {
    this.write(ellipsis);
    this.isCut = true;
  }
}

function isListCell({ name, args }: Term): boolean {
  return name === ':' && args.length === 2;
}
