import { type Analysis, type CurrySymbol, isGlobal, isOperator } from '@cocurry/language';
import { type MarkupContent, MarkupKind } from 'vscode-languageserver';
import { codeBlock, escapeMarkdown, inlineCode } from '../../server/markdown.js';

/** A name as it is written alone: an operator in brackets. */
export function prefixForm(name: string): string {
  return name === ':' || isOperator(name) ? `(${name})` : name;
}

/** Such as `free variable` or ``constructor of `Maybe` ``, in Markdown. */
export function describeKind(analysis: Analysis, symbol: CurrySymbol): string {
  const words = [kindNames[symbol.kind]];
  if (isGlobal(symbol) && symbol.parent) {
    words.push(`of ${inlineCode(symbol.parent.slice(symbol.module ? symbol.module.length + 1 : 0))}`);
  }
  if (isGlobal(symbol) && symbol.module && symbol.module !== analysis.moduleName) {
    words.push(`from ${inlineCode(symbol.module)}`);
  }
  return words.join(' ');
}

/** A doc comment as Markdown. Paragraphs, lists and code keep their form, and all else is shown as it was typed. */
export function documentationToMarkdown(documentation: string): string {
  return documentation.split(/\n\s*\n/).map((paragraph) => {
    const lines = paragraph.split('\n');
    if (lines.every((line) => /^( {4}|\t|> )/.test(line))) {
      return codeBlock(lines.map((line) => line.replace(/^( {4}|\t|> )/, '')).join('\n'));
    }
    return lines.map((line, index) => {
      const [, bullet, text] = /^\s*([-*] )?(.*)/s.exec(line) ?? [];
      if (bullet) return `- ${proseToMarkdown(text)}`;
      return (index > 0 && text.startsWith('@') ? '\n' : '') + proseToMarkdown(text);
    }).join('\n');
  }).join('\n\n');
}

/** Markdown, unless the client has listed the formats that it can show and this is not among them. */
export function markup(markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent {
  if (!formats || formats.includes(MarkupKind.Markdown)) return { kind: MarkupKind.Markdown, value: markdown };
  // One pass, so that nothing inside code is taken for markup.
  const pattern = /^(`{3,})\w*\n([^]*?)\n\1$|\\([!-~])|(`+).*?\4|!?\[((?:\\.|[^\]\\\n])*)\]\(\S*\)|\*\*/gm;
  const plain = (text: string): string => text.replace(
    pattern,
    (all, _fence, code?: string, escaped?: string, ticks?: string, label?: string) => (
      code ?? escaped ?? (ticks ? all : plain(label ?? ''))
    ),
  );
  return { kind: MarkupKind.PlainText, value: plain(markdown) };
}

function proseToMarkdown(text: string): string {
  return text.split(/(?<!`)`([^`]+)`(?!`)/)
    .map((part, index) => (index % 2 === 1 ? inlineCode(part) : escapeMarkdown(part)))
    .join('');
}

const kindNames: Record<CurrySymbol['kind'], string> = {
  'function': 'Function',
  'constructor': 'Constructor',
  'field': 'Field',
  'method': 'Method',
  'data': 'Type',
  'synonym': 'Type synonym',
  'class': 'Class',
  'variable': 'Variable',
  'local-function': 'Local function',
  'free-variable': 'Free variable',
  'label': 'Cycle label',
  'type-variable': 'Type variable',
};
