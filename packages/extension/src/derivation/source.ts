import type { SourcePlace } from '@cocurry/server/messages';
import { type Disposable, Range, TextEditorRevealType, ThemeColor, Uri, ViewColumn, window } from 'vscode';

/** Shows in the editors which rule a step uses. */
export class RulePointer implements Disposable {
  private readonly decoration = window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new ThemeColor('editor.findMatchHighlightBackground'),
  });

  /** Marks the line wherever its file is in view, and leaves the focus where it is. */
  point(place: SourcePlace | undefined): void {
    for (const editor of window.visibleTextEditors) {
      const ranges = place && isOf(editor.document.uri, place) ? [lineOf(place)] : [];
      editor.setDecorations(this.decoration, ranges);
      for (const range of ranges) editor.revealRange(range, TextEditorRevealType.InCenterIfOutsideViewport);
    }
  }

  async open(place: SourcePlace): Promise<void> {
    const shown = window.visibleTextEditors.find(({ document }) => isOf(document.uri, place));
    await window.showTextDocument(Uri.parse(place.uri), {
      viewColumn: shown?.viewColumn ?? ViewColumn.One,
      selection: lineOf(place),
    });
    this.point(place);
  }

  dispose(): void {
    this.decoration.dispose();
  }
}

function isOf(uri: Uri, place: SourcePlace): boolean {
  return uri.toString() === Uri.parse(place.uri).toString();
}

function lineOf({ line }: SourcePlace): Range {
  return new Range(line, 0, line, 0);
}
