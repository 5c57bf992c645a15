/** Both start at 0, and `character` counts UTF-16 units, as in the Language Server Protocol. */
export interface TextPosition {
  readonly line: number;
  readonly character: number;
}

/** Converts between offsets and positions. A line ends in LF, CRLF or CR. */
export class LineMap {
  private knownStarts?: number[];

  constructor(private readonly text: string) {}

  get lineCount(): number {
    return this.starts.length;
  }

  positionAt(offset: number): TextPosition {
    const clamped = Math.max(0, Math.min(offset, this.text.length));
    const starts = this.starts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= clamped) low = middle;
      else high = middle - 1;
    }
    return { line: low, character: clamped - starts[low] };
  }

  /** A position past the end of its line means the end of that line. */
  offsetAt({ line, character }: TextPosition): number {
    if (line < 0) return 0;
    if (line >= this.lineCount) return this.text.length;
    return Math.min(this.starts[line] + Math.max(0, character), this.endOf(line));
  }

  /** The line and column that people are shown: both start at 1, and an emoji is one column. */
  lineAndColumnAt(offset: number): { line: number; column: number } {
    const { line, character } = this.positionAt(offset);
    const before = this.text.slice(this.starts[line], this.starts[line] + character);
    const surrogatePairs = before.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0;
    return { line: line + 1, column: character - surrogatePairs + 1 };
  }

  /** Without its line break. */
  lineText(line: number): string {
    return line < this.lineCount ? this.text.slice(this.starts[line], this.endOf(line)) : '';
  }

  private endOf(line: number): number {
    if (line + 1 === this.lineCount) return this.text.length;
    const next = this.starts[line + 1];
    return this.text[next - 1] === '\n' && this.text[next - 2] === '\r' ? next - 2 : next - 1;
  }

  private get starts(): number[] {
    if (!this.knownStarts) {
      this.knownStarts = [0];
      const lineBreak = /\r\n?|\n/g;
      while (lineBreak.test(this.text)) this.knownStarts.push(lineBreak.lastIndex);
    }
    return this.knownStarts;
  }
}
