import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installCodeServer, projectRoot } from './installation.js';

export interface CodeServerOptions {
  /** The user's settings. */
  settings?: object;
  /** Whether folders start in Restricted Mode. */
  asksForTrust?: boolean;
}

/** Nothing that would cover the editor, reach the network or depend on how fast the machine is. */
const quietSettings = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.reduceMotion': 'on',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'git.enabled': false,
  'telemetry.telemetryLevel': 'off',
  'security.workspace.trust.startupPrompt': 'never',
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': { other: 'off' },
  'editor.suggestOnTriggerCharacters': false,
  'editor.parameterHints.enabled': false,
};

/** VS Code on the loopback interface, with the packaged extension installed and all its state in `home`. */
export class CodeServer {
  private constructor(
    readonly url: string,
    private readonly process: ChildProcess,
  ) {}

  static async start(home: string, { settings, asksForTrust }: CodeServerOptions): Promise<CodeServer> {
    const installation = installCodeServer();
    const { node, entry } = installation;
    const env = { ...installation.env, HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
    mkdirSync(join(home, 'data', 'User'), { recursive: true });
    writeFileSync(join(home, 'data', 'User', 'settings.json'), JSON.stringify({ ...quietSettings, ...settings }));
    const common = [entry, '--user-data-dir', join(home, 'data'), '--extensions-dir', join(home, 'extensions')];
    execFileSync(node, [...common, '--install-extension', join(projectRoot, 'cocurry.vsix')], { env, stdio: 'pipe' });

    const flags = [
      '--bind-addr',
      '127.0.0.1:0',
      '--auth',
      'none',
      '--disable-telemetry',
      '--disable-update-check',
      '--disable-proxy',
    ];
    if (!asksForTrust) flags.push('--disable-workspace-trust');
    const child = spawn(node, [...common, ...flags], { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    process.once('exit', () => endGroup(child));
    return new CodeServer(await addressOf(child), child);
  }

  async stop(): Promise<void> {
    const exit = this.process.exitCode === null && once(this.process, 'exit');
    endGroup(this.process);
    await exit;
  }
}

function addressOf(child: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (data: Buffer) => {
      log += data;
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log)?.[1];
      if (address) resolve(address);
    };
    child.stdout!.on('data', read);
    child.stderr!.on('data', read);
    child.once('exit', () => reject(new Error(`code-server ended before it listened:\n${log}`)));
  });
}

function endGroup(child: ChildProcess): void {
  if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, 'SIGKILL');
}
