import type { LineMap } from '../text/line-map.js';
import type { TopDeclaration } from './declarations.js';
import type { Name, Span } from './names.js';

export interface ParsedFile {
  /** The text as it was given. */
  readonly text: string;
  /** `text` with the prose and marks of a literate file turned into spaces. Offsets and lines are the same in both. */
  readonly code: string;
  readonly lines: LineMap;
  /** In source order. The header, if any, and each import, signature and rule is an item of its own. */
  readonly items: readonly PlacedItem[];
  /** The pragmas before the first item. */
  readonly pragmas: readonly Pragma[];
  /** Those that belong to no one item, with offsets into the file. */
  readonly problems: readonly SyntaxProblem[];
}

/** An item where it stands in one version of a file. */
export interface PlacedItem {
  readonly item: Item;
  /** Add this to the item's offsets to get offsets into the file. */
  readonly offset: number;
  /** The comment directly above, without comment marks. */
  readonly documentation?: string;
}

/**
 * A top-level declaration, parsed alone. An edit elsewhere in the file leaves the very same object, so it can key a
 * cache. No item occurs twice in one file.
 */
export interface Item {
  /** From the first token to the last. */
  readonly text: string;
  readonly declaration: TopDeclaration;
  /** One for a broken declaration. A slip whose meaning is plain, such as `→` for `->`, leaves it whole. */
  readonly problems: readonly SyntaxProblem[];
}

/** `{-# NAME arguments #-}`, with offsets into the file. */
export interface Pragma extends Span {
  /** In upper case, such as `OPTIONS_FRONTEND`. */
  readonly name: string;
  /** Split at spaces and commas. */
  readonly arguments: readonly Name[];
}

/** Always an error. */
export interface SyntaxProblem extends Span {
  readonly code: 'syntax' | 'unsupported-extension' | 'nesting-limit';
  readonly message: string;
  readonly fix?: SyntaxFix;
}

export interface SyntaxFix {
  readonly title: string;
  /** Their offsets count as those of the problem do. */
  readonly edits: readonly (Span & { readonly text: string })[];
}
