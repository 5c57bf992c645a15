import type { Analysis, Span } from '@cocurry/language';
import type { Location, Position, Range } from 'vscode-languageserver';

/** One version of a file with all that is known of it. It is the same object until the file or an import changes. */
export class CurryDocument {
  constructor(
    /** Spelt as the client spells it, if the document is open. */
    readonly uri: string,
    /** The workspace's name for it: its path, or its URI if it has none. */
    readonly file: string,
    /** The client's number for this version, if the document is open. */
    readonly version: number | undefined,
    readonly analysis: Analysis,
  ) {}

  get text(): string {
    return this.analysis.parsed.text;
  }

  offsetAt(position: Position): number {
    return this.analysis.parsed.lines.offsetAt(position);
  }

  positionAt(offset: number): Position {
    return this.analysis.parsed.lines.positionAt(offset);
  }

  /** `base` is the offset of the item, for a span that is relative to one. */
  rangeOf(span: Span, base = 0): Range {
    return { start: this.positionAt(base + span.start), end: this.positionAt(base + span.end) };
  }

  locationOf(span: Span, base = 0): Location {
    return { uri: this.uri, range: this.rangeOf(span, base) };
  }
}
