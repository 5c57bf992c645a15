import { setTimeout as delay } from 'node:timers/promises';
import { type ClientCapabilities, type Connection, DidChangeConfigurationNotification } from 'vscode-languageserver';
import { lookUp, type Settings, SETTINGS_SECTION } from './settings.js';

/** How long work is held back for a client that has been asked for its configuration. */
const PATIENCE_MILLISECONDS = 1000;

/** Keeps the settings in step with the client's configuration, whether the client sends it or has to be asked. */
export class ConfigurationTracker {
  /** Resolves when the settings are current. */
  ready: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly connection: Connection,
    private readonly capabilities: ClientCapabilities,
    private readonly settings: Settings,
  ) {}

  start(): void {
    if (this.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) {
      this.connection.client.register(DidChangeConfigurationNotification.type, { section: SETTINGS_SECTION })
        .catch(() => {});
    }
    this.ask();
  }

  /** Takes what came with a notification of change, which is often nothing. */
  didChange(configuration: unknown): void {
    const section = lookUp(configuration, SETTINGS_SECTION);
    if (section === undefined) this.ask();
    else this.settings.update(section);
  }

  private ask(): void {
    if (!this.capabilities.workspace?.configuration) return;
    const answer = this.connection.workspace.getConfiguration(SETTINGS_SECTION)
      .then((section: unknown) => this.settings.update(section), () => {});
    this.ready = Promise.race([answer, delay(PATIENCE_MILLISECONDS, undefined, { ref: false })]);
  }
}
