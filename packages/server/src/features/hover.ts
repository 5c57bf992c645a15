import { type CurrySymbol, type Fixity, itemAt, type SymbolDescription } from '@cocurry/language';
import { basename } from 'node:path';
import type { Hover, HoverParams } from 'vscode-languageserver';
import type { MarkdownHover } from '../server/context.js';
import type { CurryDocument } from '../server/document.js';
import { attempt } from '../server/failures.js';
import { codeBlock, escapeMarkdown, inlineCode, linkToLine } from '../server/markdown.js';
import type { Session } from '../server/session.js';
import { describeKind, documentationToMarkdown, markup, prefixForm } from './shared/describe.js';
import { moduleAt } from './shared/module-names.js';
import { symbolAt } from './shared/symbol-at.js';
import { tokensOfItem } from './shared/tokens.js';

/** What is known of the name at the cursor, and what the plug-in has to say there. */
export async function hover(
  session: Session,
  document: CurryDocument,
  { position }: HoverParams,
): Promise<Hover | undefined> {
  const offset = document.offsetAt(position);
  const own = hoverOnName(session, document, offset)
    ?? hoverOnModule(session, document, offset)
    ?? hoverOnAssumptionArrow(document, offset);
  const added = await attempt(session.connection, () => session.plugin.hover?.(document, offset));
  const parts = (added?.first ? [added, own] : [own, added]).filter((part) => part !== undefined);
  if (parts.length === 0) return undefined;
  const markdown = parts.map((part) => part.markdown).join('\n\n---\n\n');
  const contents = markup(markdown, session.capabilities.textDocument?.hover?.contentFormat);
  return { contents, range: (own ?? added)?.range };
}

/** The whole description of a symbol, in Markdown. */
function describeSymbol(session: Session, document: CurryDocument, symbol: CurrySymbol): string {
  const description = document.analysis.describe(symbol);
  const { type, declaration, fixity, documentation, definitionalTree } = description;
  const head = declaration ?? prefixForm(symbol.name) + (type ? ` :: ${type}` : '');
  return [
    codeBlock(fixity ? `${head}\n${fixityDeclaration(symbol.name, fixity)}` : head),
    describeKind(document.analysis, symbol),
    documentation && documentationToMarkdown(documentation),
    describeAssumptions(session, document, description),
    definitionalTree && `**Definitional tree** (□ is evaluated next)\n\n${codeBlock(definitionalTree, 'text')}`,
  ].filter(Boolean).join('\n\n');
}

function hoverOnName(session: Session, document: CurryDocument, offset: number): MarkdownHover | undefined {
  const occurrence = symbolAt(document.analysis, offset);
  if (!occurrence) return undefined;
  return { markdown: describeSymbol(session, document, occurrence.symbol), range: document.rangeOf(occurrence) };
}

function hoverOnModule(session: Session, document: CurryDocument, offset: number): MarkdownHover | undefined {
  const mention = moduleAt(document.analysis, offset);
  const file = mention && document.analysis.fileOfModule(mention.module);
  if (!mention || !file) return undefined;
  const first = session.documentOfFile(file)?.analysis.parsed.items[0];
  const documentation = first?.item.declaration.kind === 'module-header' && first.documentation;
  const parts = [codeBlock(`module ${mention.module}`), documentation && documentationToMarkdown(documentation)];
  return { markdown: parts.filter(Boolean).join('\n\n'), range: document.rangeOf(mention) };
}

/** Assumptions are new to whoever knows Curry, so the arrow says what it means. */
function hoverOnAssumptionArrow(document: CurryDocument, offset: number): MarkdownHover | undefined {
  const { parsed } = document.analysis;
  const placed = itemAt(parsed, offset);
  if (placed?.item.declaration.kind !== 'assumption') return undefined;
  const braces = placed.offset + placed.item.declaration.braces.start;
  const arrow = tokensOfItem(parsed, placed).findLast(({ end }) => end <= braces);
  if (!arrow || offset < arrow.start || offset > arrow.end) return undefined;
  const markdown = '**Assumption.** When a call that matches the left side recurs with the same arguments, it may take '
    + 'one of the guesses in braces as its value. The earlier call must then come out as that guess; if it does not, '
    + 'its value is tried as the next guess. A guess of `_` ties the result into a cycle.';
  return { markdown, range: document.rangeOf(arrow) };
}

function describeAssumptions(session: Session, document: CurryDocument, { assumptions }: SymbolDescription): string {
  if (assumptions.length === 0) return '';
  const entries = assumptions.map(({ text, location: { file, range } }) => {
    const { line } = range.start;
    const place = file === document.file ? `line ${line + 1}` : `${escapeMarkdown(basename(file))}, line ${line + 1}`;
    return `- ${inlineCode(text)} (${linkToLine(place, session.documents.uriOf(file), line)})`;
  });
  return `**${entries.length === 1 ? 'Assumption' : 'Assumptions'}**\n\n${entries.join('\n')}`;
}

function fixityDeclaration(name: string, { associativity, precedence }: Fixity): string {
  const keyword = { left: 'infixl', right: 'infixr', none: 'infix' }[associativity];
  return `${keyword} ${precedence} ${prefixForm(name) === name ? `\`${name}\`` : name}`;
}
