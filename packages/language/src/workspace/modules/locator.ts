import {
  type Diagnostic,
  type Location,
  type Place,
  type Problem,
  type ProblemEdit,
  severityOf,
  type TextEdit,
} from '../../diagnostics/index.js';
import { type Item, itemAt, type ParsedFile, type PlacedItem, type Span } from '../../syntax/index.js';

/** Turns places in items into locations in one version of a file. */
export class Locator {
  private indexes?: Map<Item, number>;
  private lineEnding?: string;

  constructor(private readonly file: string, private readonly parsed: ParsedFile) {}

  /** Undefined for an item of another file or version. */
  indexOf(item: Item): number | undefined {
    if (!this.indexes) {
      const indexes = (this.indexes = new Map<Item, number>());
      this.parsed.items.forEach((placed, index) => indexes.set(placed.item, index));
    }
    return this.indexes.get(item);
  }

  placed(item: Item): PlacedItem {
    return this.parsed.items[this.indexOf(item)!];
  }

  span({ start, end }: Span): Location {
    const { lines } = this.parsed;
    return { file: this.file, start, end, range: { start: lines.positionAt(start), end: lines.positionAt(end) } };
  }

  place({ item, span }: Place): Location {
    const offset = item ? this.placed(item).offset : 0;
    return this.span({ start: offset + span.start, end: offset + span.end });
  }

  diagnostic(problem: Problem): Diagnostic {
    const { code, message, related = [], fixes = [] } = problem;
    return {
      ...this.place(problem),
      code,
      severity: severityOf(problem),
      message,
      related: related.map((other) => ({ ...this.place(other), message: other.message })),
      fixes: fixes.map(({ title, edits }) => ({ title, edits: edits.map((edit) => this.edit(edit)) })),
    };
  }

  private edit(edit: ProblemEdit): TextEdit {
    const { item, text, alignWith = 0 } = edit;
    if (!text.includes('\n')) return { ...this.place(edit), text };
    const anchor = this.place({ item, span: { start: alignWith, end: alignWith } });
    const lead = this.parsed.text.slice(anchor.start - anchor.range.start.character, anchor.start);
    const indentation = lead.replace(/^\ufeff/, '').replace(/(?!^>)[^\t]/gu, ' ');
    const lineEnding = (this.lineEnding ??= /\r\n?|\n/.exec(this.parsed.text)?.[0] ?? '\n');
    const indented = text.replace(/\n(?=(\n)?)/g, (_, blank?: string) => lineEnding + (blank ? '' : indentation));
    const start = edit.aboveLeadIn ? this.startOfLeadIn(anchor.start) : undefined;
    return { ...(start === undefined ? this.place(edit) : this.span({ start, end: start })), text: indented };
  }

  private startOfLeadIn(itemStart: number): number {
    const { lines, text } = this.parsed;
    const before = itemAt(this.parsed, itemStart - 1);
    let start = before?.item.declaration.kind === 'signature' ? before.offset : itemStart;
    const { line: first, character } = lines.positionAt(start);
    for (let line = first - 1; line >= 0; line--) {
      const above = lines.offsetAt({ line, character });
      if (!text.startsWith('--', above) || /[^\s>]/.test(text.slice(above - character, above))) break;
      start = above;
    }
    return start;
  }
}

export function inSourceOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.sort((first, second) => first.start - second.start);
}
