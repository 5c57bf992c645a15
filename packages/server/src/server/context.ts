import type { Workspace } from '@cocurry/language';
import type {
  CancellationToken,
  ClientCapabilities,
  CodeAction,
  CodeLens,
  Connection,
  Diagnostic,
  Event,
  InlayHint,
  Range,
} from 'vscode-languageserver';
import type { CurryDocument } from './document.js';
import type { Settings } from './settings.js';

/** All that a feature may know of the server. Features are made once the client has said what it can do. */
export interface ServerContext {
  readonly connection: Connection;
  readonly capabilities: ClientCapabilities;
  /** As the editor names itself, such as `Visual Studio Code`. */
  readonly clientName: string | undefined;
  readonly settings: Settings;
  readonly workspace: Workspace;
  /** The paths of the client's workspace folders. */
  readonly folders: readonly string[];

  /** A document as it stands now: in the editor if it is open, otherwise on disk. */
  document(uri: string): CurryDocument | undefined;
  /** The same, by the name that the workspace has for the file. */
  documentOfFile(file: string): CurryDocument | undefined;
  openDocuments(): CurryDocument[];
  /** Sends the diagnostics of the open documents again, for when a plug-in's own have changed. */
  refreshDiagnostics(): void;

  /** Gives the URI of a document that was opened or edited, at once, before anything is checked. */
  readonly onDidChangeText: Event<string>;
  /** Gives each open document that was checked anew, because it, an import or the search path changed. */
  readonly onDidCheck: Event<CurryDocument>;
  /** Gives the URI. */
  readonly onDidClose: Event<string>;
}

/** What a part of the server, such as goal evaluation, adds to the answers of the language features. */
export interface Plugin {
  /** By command id, for `workspace/executeCommand`. */
  readonly commands?: ReadonlyMap<string, Command>;
  codeLenses?(document: CurryDocument): CodeLens[];
  inlayHints?(document: CurryDocument, range: Range): InlayHint[];
  resolveInlayHint?(hint: InlayHint): Promise<InlayHint>;
  /** It is shown with the hover of the name at `offset`, if there is one. */
  hover?(document: CurryDocument, offset: number): MarkdownHover | undefined | Promise<MarkdownHover | undefined>;
  diagnostics?(document: CurryDocument): Diagnostic[];
  codeActions?(document: CurryDocument, range: Range): CodeAction[];
  /** Called once, when the client asks for shutdown or goes away. In the second case, nothing awaits the promise. */
  dispose?(): void | Promise<void>;
}

export type Command = (args: unknown[], token: CancellationToken) => unknown;

export interface MarkdownHover {
  readonly markdown: string;
  readonly range?: Range;
  /** Whether it goes above the hover of the name, and not below. */
  readonly first?: boolean;
}
