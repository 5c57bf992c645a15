import type { ServerContext } from '../../server/context.js';

/** A goal that ends sooner than this is drawn only once, with its answers. */
const FIRST_PAUSE_MILLISECONDS = 40;
const STREAMING_PAUSE_MILLISECONDS = 120;

/** Asks the client to fetch lenses and hints again, no more often than it can draw them. */
export class Refresher {
  private timer?: NodeJS.Timeout;
  private due = Infinity;
  private hasNewLenses = false;

  constructor(private readonly context: ServerContext) {}

  /** A goal has other lenses. */
  didChange(): void {
    this.hasNewLenses = true;
    this.sendWithin(FIRST_PAUSE_MILLISECONDS);
  }

  /** A goal has more to show beside it. */
  didProgress(): void {
    this.sendWithin(STREAMING_PAUSE_MILLISECONDS);
  }

  didEnd(): void {
    this.hasNewLenses = true;
    this.sendWithin(0);
  }

  /** Nothing is sent after this. */
  dispose(): void {
    clearTimeout(this.timer);
    this.due = -Infinity;
  }

  private sendWithin(milliseconds: number): void {
    const due = performance.now() + milliseconds;
    if (due >= this.due) return;
    clearTimeout(this.timer);
    this.due = due;
    this.timer = setTimeout(() => this.send(), milliseconds);
  }

  private send(): void {
    const {
      connection,
      capabilities: { workspace },
    } = this.context;
    const ignore = (): void => {};
    if (workspace?.inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(ignore);
    if (workspace?.codeLens?.refreshSupport && this.hasNewLenses) {
      connection.sendRequest('workspace/codeLens/refresh').catch(ignore);
    }
    this.due = Infinity;
    this.hasNewLenses = false;
  }
}
