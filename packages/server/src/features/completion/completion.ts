import { isGlobal } from '@cocurry/language';
import { type CompletionItem, type CompletionList, type CompletionParams, TextEdit } from 'vscode-languageserver';
import type { CurryDocument } from '../../server/document.js';
import type { Session } from '../../server/session.js';
import { documentationToMarkdown, markup } from '../shared/describe.js';
import { matchRank } from '../shared/fuzzy.js';
import { type Candidate, Distance } from './candidate.js';
import { candidatesAt } from './offers.js';
import { placeAt } from './place.js';

/** With more candidates, the client is told to ask again as the word grows. */
const MAX_ITEMS = 1000;

export async function complete(
  session: Session,
  document: CurryDocument,
  { position }: CompletionParams,
): Promise<CompletionList> {
  const place = placeAt(document.analysis.parsed, document.offsetAt(position));
  if (!place) return { isIncomplete: false, items: [] };
  const matches = bestFirst(await candidatesAt(session, document.analysis, place), place.word.typed);
  lastOffered = { id: (lastOffered?.id ?? 0) + 1, candidates: matches.slice(0, MAX_ITEMS) };

  const { id, candidates } = lastOffered;
  const range = document.rangeOf(place.word);
  const showsDetails = session.capabilities.textDocument?.completion?.completionItem?.labelDetailsSupport;
  const items = candidates.map(({ label, kind, meaning }, index): CompletionItem => {
    const type = meaning?.analysis.typeOf(meaning.symbol);
    const module = meaning && isGlobal(meaning.symbol) ? meaning.symbol.module : undefined;
    return {
      label,
      kind,
      detail: type,
      labelDetails: showsDetails ? { detail: type && ` :: ${type}`, description: module } : undefined,
      sortText: String(index).padStart(4, '0'),
      textEdit: TextEdit.replace(range, label),
      data: meaning && [id, index],
    };
  });
  return { isIncomplete: matches.length > MAX_ITEMS, items };
}

/** Adds the doc comment, for the one item that the user is looking at. */
export function resolveCompletion(session: Session, item: CompletionItem): CompletionItem {
  const [id, index] = Array.isArray(item.data) ? (item.data as number[]) : [];
  const meaning = id === lastOffered?.id ? lastOffered?.candidates[index]?.meaning : undefined;
  if (!meaning) return item;
  const { documentation, declaration } = meaning.analysis.describe(meaning.symbol);
  const formats = session.capabilities.textDocument?.completion?.completionItem?.documentationFormat;
  return {
    ...item,
    detail: item.detail ?? declaration,
    documentation: documentation ? markup(documentationToMarkdown(documentation), formats) : undefined,
  };
}

/** A client resolves items of the latest list only. */
let lastOffered: { id: number; candidates: readonly Candidate[] } | undefined;

/** Those that fit what was typed, each once: first those that start with it, and among them the nearer. */
function bestFirst(candidates: readonly Candidate[], typed: string): Candidate[] {
  const matches = new Map<string, { candidate: Candidate; order: number }>();
  for (const candidate of candidates) {
    const rank = matchRank(typed, candidate.label);
    const key = `${candidate.kind} ${candidate.label}`;
    if (rank === undefined || matches.has(key)) continue;
    const isOperator = !/^[\p{L}_]/u.test(candidate.label);
    // A keyword is short, so it is worth listing early only once its first letter is there.
    const distance = candidate.distance === Distance.Keyword && typed === '' ? Distance.Module : candidate.distance;
    matches.set(key, { candidate, order: Math.max(rank, 1) * 100 + distance * 2 + Number(isOperator) });
  }
  return [...matches.values()]
    .sort((first, second) => first.order - second.order || (first.candidate.label < second.candidate.label ? -1 : 1))
    .map(({ candidate }) => candidate);
}
