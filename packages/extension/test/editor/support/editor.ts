import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, FrameLocator, Locator, Page } from 'playwright-core';
import { launchBrowser } from './browser.js';
import { CodeServer, type CodeServerOptions } from './code-server.js';
import { projectRoot } from './installation.js';

const PATIENCE_MILLISECONDS = 90_000;
/** How long one try of a gesture gets to show its effect. */
const TRY_MILLISECONDS = 5000;

/** Real VS Code with the packaged extension, driven by mouse and keys. */
export class Editor {
  readonly home = mkdtempSync(join(tmpdir(), 'cocurry-editor-'));
  readonly folder = join(this.home, 'my project');
  page!: Page;
  private server?: CodeServer;
  private browser?: Browser;

  async start(options: CodeServerOptions, view: Parameters<Browser['newPage']>[0] = {}): Promise<void> {
    mkdirSync(this.folder);
    this.server = await CodeServer.start(this.home, options);
    this.browser = await launchBrowser();
    const permissions = ['clipboard-read', 'clipboard-write'];
    this.page = await this.browser.newPage({ viewport: { width: 1400, height: 850 }, permissions, ...view });
    this.page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    await this.page.goto(`${this.server.url}/?folder=${encodeURIComponent(this.folder)}`);
    await this.page.locator('.explorer-folders-view').waitFor();
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    await this.server?.stop();
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Saves a file in the workspace, and opens it in the first editor group. */
  async open(name: string, text: string): Promise<void> {
    writeFileSync(join(this.folder, name), text);
    await this.command('View: Focus First Editor Group');
    await this.command('View: Close Editors in Other Groups');
    await this.pick(join(this.folder, name), name);
    await this.page.locator(`.monaco-editor[data-uri$="/${name}"] .view-line`).first().waitFor();
  }

  command(title: string): Promise<void> {
    return this.pick(`>${title}`, title);
  }

  /** The lines of the first editor that hold this text, inlay hints included. */
  line(text: string | RegExp): Locator {
    return this.page.locator('.editor-group-container').first().locator('.view-line', { hasText: text });
  }

  /** The innermost piece of a line that holds this text. */
  word(text: string, line: string | RegExp = text): Locator {
    return this.line(line).locator('span > span', { hasText: text }).first();
  }

  lens(title: string): Locator {
    return this.page.locator('.codelens-decoration a:visible', { hasText: title });
  }

  /** The lenses are redrawn as answers come, which can swallow a click. So it clicks until `effect` shows. */
  clickLens(title: string, effect: Locator): Promise<void> {
    return this.until(effect, () => this.lens(title).first().click({ timeout: TRY_MILLISECONDS }));
  }

  /** Rests the mouse on `target` until the hover has something that matches `selector`, and gives the hover. */
  async hover(target: Locator, selector: string): Promise<Locator> {
    const hover = this.page.locator('.monaco-hover:visible', { has: this.page.locator(selector) });
    await this.until(hover, async () => {
      await this.page.mouse.move(0, 0);
      const box = await target.boundingBox({ timeout: TRY_MILLISECONDS });
      if (box) await this.page.mouse.move(box.x + Math.min(box.width / 2, 20), box.y + box.height / 2, { steps: 3 });
    });
    return hover;
  }

  get view(): FrameLocator {
    return this.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
  }

  /** Repeats a gesture until its effect shows. On a busy machine, VS Code drops one that comes too early. */
  async until(effect: Locator, gesture: () => Promise<unknown>): Promise<void> {
    for (const deadline = Date.now() + PATIENCE_MILLISECONDS; ;) {
      await gesture().catch(() => {});
      try {
        return await effect.first().waitFor({ timeout: TRY_MILLISECONDS });
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  }

  private async pick(input: string, label: string): Promise<void> {
    const widget = this.page.locator('.quick-input-widget');
    const entry = widget.locator('.monaco-list-row', { hasText: label }).first();
    await this.until(entry, async () => {
      await this.page.keyboard.press('Escape');
      await this.page.keyboard.press('F1');
      await widget.locator('input[type=text]').fill(input, { timeout: TRY_MILLISECONDS });
    });
    await entry.click();
  }
}

/** One editor for the enclosing `describe`. A test that fails leaves a screenshot in .cache/failures/. */
export function useEditor(options: CodeServerOptions): Editor {
  const editor = new Editor();
  before(function () {
    // The first run installs VS Code.
    this.timeout(0);
    return editor.start(options);
  });
  afterEach(async function () {
    const { state, title } = this.currentTest!;
    if (state === 'failed')
      await editor.page.screenshot({ path: join(projectRoot, '.cache', 'failures', `${title}.png`) });
  });
  after(() => editor.stop());
  return editor;
}
