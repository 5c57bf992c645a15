import { itemAt, type Token, tokenize } from '@cocurry/language';
import type { ParameterInformation, SignatureHelp, SignatureHelpParams } from 'vscode-languageserver';
import type { CurryDocument } from '../server/document.js';
import type { Session } from '../server/session.js';
import { documentationToMarkdown, markup, prefixForm } from './shared/describe.js';
import { analyseAsFinished, PLACEHOLDER } from './shared/half-typed.js';
import { symbolAt } from './shared/symbol-at.js';
import { isInText, tokensAround } from './shared/tokens.js';

/** The type of the function that is being applied at the cursor, with the argument that is being written. */
export function signatureHelp(
  session: Session,
  document: CurryDocument,
  { position }: SignatureHelpParams,
): SignatureHelp | undefined {
  const { parsed } = document.analysis;
  const offset = document.offsetAt(position);
  const tokens = tokensAround(parsed, offset);
  const last = tokens.findLast(({ start }) => start < offset);
  const placed = itemAt(parsed, offset);
  if (!last || !placed || (last.kind === 'comment' && isInText(parsed, tokens, offset))) return undefined;
  if (position.character <= document.positionAt(placed.offset).character) return undefined;

  const before = tokens.filter(({ kind, start }) => start < offset && kind !== 'comment');
  const calls = enclosingCalls(before, offset);
  if (calls.length === 0) return undefined;
  const filler = last.end < offset || last.kind === 'punctuation' || last.kind === 'operator' ? ` ${PLACEHOLDER} ` : '';
  const analysis = placed.item.declaration.kind === 'broken'
    ? analyseAsFinished(session.workspace, document.analysis, Math.max(offset, last.end), filler)
    : document.analysis;

  for (const { callee, argument } of calls) {
    const symbol = symbolAt(analysis, callee.end)?.symbol;
    const type = symbol && analysis.typeOf(symbol);
    if (!symbol || !type) continue;
    const head = `${prefixForm(symbol.name)} :: `;
    const parameters = parametersOf(type, head.length);
    if (argument >= parameters.length) continue;
    const { documentation } = analysis.describe(symbol);
    const formats = session.capabilities.textDocument?.signatureHelp?.signatureInformation?.documentationFormat;
    const signature = {
      label: head + type,
      parameters,
      documentation: documentation ? markup(documentationToMarkdown(documentation), formats) : undefined,
    };
    return { signatures: [signature], activeSignature: 0, activeParameter: argument };
  }
  return undefined;
}

interface Call {
  readonly callee: Token;
  /** From 0. */
  readonly argument: number;
}

/** An application as far as it has been read. */
interface Application {
  callee?: Token;
  terms: number;
}

/** The applications that the cursor is in, innermost first. It reads tokens, since the line is rarely whole. */
function enclosingCalls(tokens: readonly Token[], offset: number): Call[] {
  const open: Application[] = [{ terms: 0 }];
  const blockColumns: number[] = [];
  let endsInTerm = false;
  tokens.forEach((token, index) => {
    const { kind, text, column } = token;
    const previous = tokens[index - 1];
    while (token.startsLine && column < (blockColumns.at(-1) ?? -1)) blockColumns.pop();
    if (token.startsLine && column === blockColumns.at(-1)) open[open.length - 1] = { terms: 0 };
    if (previous && BLOCK_KEYWORDS.has(previous.text)) blockColumns.push(column);

    const current = open[open.length - 1];
    const closesBracket = /^[)\]}]$/.test(text) && open.length > 1;
    const isTerm = (TERM_KINDS.has(kind) && tokens[index + 1]?.text !== '`') || text === '_';
    endsInTerm = isTerm || closesBracket;
    if (closesBracket) {
      open.pop();
      const outer = open[open.length - 1];
      const isOperatorInBrackets = previous.kind === 'operator' && tokens[index - 2]?.text === '(';
      if (isOperatorInBrackets && outer.terms === 1) outer.callee = previous;
    } else if (isTerm || /^[([{]$/.test(text)) {
      if (current.terms++ === 0 && kind === 'name') current.callee = token;
      if (!isTerm) open.push({ terms: 0 });
    } else {
      // What stands right of an operator, a comma or a keyword starts anew.
      open[open.length - 1] = { terms: 0 };
    }
  });

  const startsNewTerm = endsInTerm && tokens[tokens.length - 1].end < offset;
  if (startsNewTerm) open[open.length - 1].terms++;
  return open.reverse().flatMap(({ callee, terms }) => (callee && terms > 1 ? [{ callee, argument: terms - 2 }] : []));
}

const BLOCK_KEYWORDS = new Set(['let', 'where', 'do', 'of']);
const TERM_KINDS = new Set<Token['kind']>(['name', 'number', 'character', 'string', 'invalid']);

/** The stretches of a printed type that are left of its outermost arrows, moved right by `shift`. */
function parametersOf(type: string, shift: number): ParameterInformation[] {
  const parameters: ParameterInformation[] = [];
  let depth = 0;
  let start = 0;
  for (const token of tokenize(type)) {
    if (token.text === '(' || token.text === '[') depth++;
    if (token.text === ')' || token.text === ']') depth--;
    if (depth > 0 || (token.text !== '->' && token.text !== '=>')) continue;
    if (token.text === '->') parameters.push({ label: [shift + start, shift + token.start - 1] });
    start = token.end + 1;
  }
  return parameters;
}
