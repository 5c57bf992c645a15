import { isLiterate, parseFile, readFromDisk } from '@cocurry/language';
import { interruptAndCheck } from 'langium';
import type { WorkspaceSymbolProvider } from 'langium/lsp';
import { basename } from 'node:path';
import {
  CancellationToken,
  type SymbolInformation,
  SymbolKind,
  type WorkspaceSymbolParams,
} from 'vscode-languageserver';
import { stampOf } from '../../server/disk.js';
import type { SessionSource } from '../../server/session.js';
import { matchRank } from '../shared/fuzzy.js';
import { projectFiles } from '../shared/project-files.js';
import { GOAL_KIND, type OutlineEntry, outlineOf } from './outline.js';

const MAX_RESULTS = 500;

/** Finds top-level declarations in all files of the project. Those that are not open are parsed, but not checked. */
export class WorkspaceSymbols implements WorkspaceSymbolProvider {
  private readonly onDisk = new Map<string, { stamp: string | undefined; symbols: SymbolInformation[] }>();

  constructor(private readonly session: SessionSource) {}

  async getSymbols({ query }: WorkspaceSymbolParams, token = CancellationToken.None): Promise<SymbolInformation[]> {
    const matches: { rank: number; symbol: SymbolInformation }[] = [];
    for (const file of await projectFiles(this.session())) {
      await interruptAndCheck(token);
      for (const symbol of this.symbolsOf(file)) {
        const rank = matchRank(query, symbol.name);
        if (rank !== undefined) matches.push({ rank, symbol });
      }
    }
    return matches.sort((first, second) => first.rank - second.rank).slice(0, MAX_RESULTS).map(({ symbol }) => symbol);
  }

  private symbolsOf(file: string): SymbolInformation[] {
    const { documents } = this.session();
    const open = documents.isOpen(file) ? documents.get(file) : undefined;
    const stamp = stampOf(file);
    const known = this.onDisk.get(file);
    if (!open && known && known.stamp === stamp) return known.symbols;

    const parsed = open?.analysis.parsed ?? parseFile(readFromDisk(file) ?? '', { literate: isLiterate(file) });
    const uri = documents.uriOf(file);
    const symbols: SymbolInformation[] = [];
    const add = ({ name, kind, nameSpan, children }: OutlineEntry, containerName: string): void => {
      if (kind === GOAL_KIND) return;
      const range = { start: parsed.lines.positionAt(nameSpan.start), end: parsed.lines.positionAt(nameSpan.end) };
      symbols.push({ name, kind, containerName, location: { uri, range } });
      if (kindsWithGlobalMembers.has(kind)) for (const child of children) add(child, name);
    };
    const outline = outlineOf(parsed);
    const module = outline[0]?.kind === SymbolKind.Module ? outline[0].name : basename(file).replace(/\.l?curry$/, '');
    for (const entry of outline) add(entry, module);
    if (!open) this.onDisk.set(file, { stamp, symbols });
    return symbols;
  }
}

const kindsWithGlobalMembers = new Set<SymbolKind>([SymbolKind.Enum, SymbolKind.EnumMember, SymbolKind.Interface]);
