import {
  type DerivationReply,
  derivationRequest,
  type GoalReference,
  showDerivationCommand,
  type SourcePlace,
} from '@cocurry/server/messages';
import {
  CancellationTokenSource,
  commands,
  type ExtensionContext,
  type TextDocumentChangeEvent,
  Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { FromView, ToView } from '../../view/protocol.js';
import { goalAtCursor, withCurryEditor } from '../commands.js';
import { pageFor } from './page.js';
import { RulePointer } from './source.js';

/** There is one panel at a time. The command takes a lens's goal, or else the one at the cursor. */
export function registerDerivationView(context: ExtensionContext, client: LanguageClient): void {
  let panel: DerivationPanel | undefined;
  const show = (goal: GoalReference): Promise<void> => {
    panel ??= new DerivationPanel(Uri.joinPath(context.extensionUri, 'dist'), client, () => (panel = undefined));
    return panel.show(goal);
  };
  context.subscriptions.push(
    commands.registerCommand(showDerivationCommand, (reference?: Partial<GoalReference>) =>
      typeof reference?.uri === 'string'
        ? show(reference as GoalReference)
        : withCurryEditor((editor) => show(goalAtCursor(client, editor))),
    ),
  );
}

/** Passes messages between the server, the view and the editors. */
class DerivationPanel {
  private readonly panel;
  private readonly pointer = new RulePointer();
  private goal!: GoalReference;
  private places: readonly SourcePlace[] = [];
  private request?: CancellationTokenSource;
  /** What a view that has just loaded has to be told. */
  private content: ToView = { kind: 'loading' };
  private isOutdated = false;

  constructor(
    dist: Uri,
    private readonly client: LanguageClient,
    onClosed: () => void,
  ) {
    const options = {
      enableScripts: true,
      enableForms: false,
      retainContextWhenHidden: true,
      localResourceRoots: [dist],
    };
    this.panel = window.createWebviewPanel('cocurry.derivation', 'Derivation', ViewColumn.Beside, options);
    this.panel.webview.onDidReceiveMessage((message: FromView) => this.receive(message));
    this.panel.webview.html = pageFor(this.panel.webview, dist);
    const edits = workspace.onDidChangeTextDocument((event) => this.didEdit(event));
    this.panel.onDidDispose(() => {
      this.request?.cancel();
      edits.dispose();
      this.pointer.dispose();
      onClosed();
    });
  }

  show(goal: GoalReference): Promise<void> {
    this.goal = goal;
    // It must not cover the goal.
    this.panel.reveal(this.panel.viewColumn === window.activeTextEditor?.viewColumn ? ViewColumn.Beside : undefined);
    return this.derive(0);
  }

  private async derive(answer: number): Promise<void> {
    this.request?.cancel();
    const { token } = (this.request = new CancellationTokenSource());
    this.isOutdated = false;
    this.pointer.point(undefined);
    this.display({ kind: 'loading' });
    const reply = await this.client
      .sendRequest<DerivationReply>(derivationRequest, { ...this.goal, answer }, token)
      .catch((error: Error) => ({ problem: error.message }));
    if (token.isCancellationRequested) return;
    if ('problem' in reply) return this.display({ kind: 'problem', problem: reply.problem });
    this.goal = reply.reference;
    this.places = reply.places;
    this.display({ kind: 'derivation', derivation: reply });
  }

  private display(content: ToView): void {
    this.content = content;
    void this.panel.webview.postMessage(content);
    if (this.isOutdated) void this.panel.webview.postMessage({ kind: 'outdated' } satisfies ToView);
  }

  private receive(message: FromView): void {
    if (message.kind === 'ready') this.display(this.content);
    else if (message.kind === 'derive') void this.derive(message.answer);
    else if (message.kind === 'open') void this.pointer.open(this.places[message.place]);
    else if (!this.isOutdated) this.pointer.point(this.places[message.place ?? -1]);
  }

  private didEdit({ document, contentChanges }: TextDocumentChangeEvent): void {
    const uri = this.client.code2ProtocolConverter.asUri(document.uri);
    if (this.isOutdated || contentChanges.length === 0 || ![this.goal, ...this.places].some((each) => each.uri === uri))
      return;
    this.isOutdated = true;
    this.pointer.point(undefined);
    void this.panel.webview.postMessage({ kind: 'outdated' } satisfies ToView);
  }
}
