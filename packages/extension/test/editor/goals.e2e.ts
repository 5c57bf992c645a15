import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useEditor } from './support/editor.js';

const streams = `ones, twos :: [Int]
ones = 1 : ones
twos = 2 : twos

zip :: [a] -> [a] -> [a]
zip []     ys = ys
zip (x:xs) ys = x : zip ys xs
zip _ _ ~> {_}

?- zip ones twos
`;

describe('the packaged extension in VS Code', () => {
  // No limit of time, so that a slow machine changes no answer.
  const editor = useEditor({ settings: { 'cocurry.limits.seconds': 0 }, asksForTrust: true });
  const answer = /⇒\sy\s\{y\s->\s1:2:y\}\s+·\scomplete/;

  async function evaluate(name: string, text: string, expected: RegExp) {
    await editor.open(name, text);
    await editor.clickLens('Evaluate goal', editor.line(expected));
  }

  it('shows a diagnostic, and drops it when the mistake is mended', async () => {
    await editor.open('Mistake.curry', 'one = 1\ntwo = one + on');
    const squiggle = editor.page.locator('.squiggly-error');
    await squiggle.waitFor();
    await editor.line('two').click();
    await editor.page.keyboard.press('End');
    await editor.page.keyboard.type('e');
    await squiggle.waitFor({ state: 'detached' });
  });

  it('shows the answer inline and its picture on hover, with a link to the assumption', async () => {
    await evaluate('Streams.curry', streams, answer);
    for (const target of [editor.word('⇒'), editor.word('?-')]) {
      const hover = await editor.hover(target, 'img[src^="data:image/svg+xml"]');
      assert.match(await hover.innerText(), /y\s\{y\s->\s1:2:y\}[^]*1:2:1:2[^]*y = 1:2:y/);
      assert.ok(await hover.locator('img').evaluate((image) => image.decode().then(() => image.naturalWidth > 50)));
    }
    await editor.page.locator('.monaco-hover:visible a', { hasText: 'line 8' }).click();
    await editor.page.getByText('Ln 8, Col 1').waitFor();
  });

  it('steps through a derivation, to the ancestor and to the rule', async () => {
    const {
      page: { keyboard },
      view,
    } = editor;
    await evaluate('Derived.curry', streams, answer);
    await editor.clickLens('Show derivation', editor.page.locator('.tab', { hasText: 'Derivation' }));
    const current = view.locator('[aria-selected=true]');
    await view.locator('#step-1 .number').click();
    assert.match(await current.innerText(), /zip ones twos/);
    while (!(await current.locator('.badge.closing').count())) {
      const id = await current.getAttribute('id');
      await keyboard.press('ArrowDown');
      await view.locator(`#${id}[aria-selected=false]`).waitFor();
    }
    const ancestor = await view.locator('.ancestor').getAttribute('id');
    await keyboard.press('a');
    assert.match(await view.locator(`#${ancestor}[aria-selected=true] mark`).innerText(), /^zip/);
    await keyboard.press('Enter');
    await editor.page.getByText('Ln 7, Col 1').waitFor();
    await keyboard.type('-- ');
    await view.getByText('The program has changed').waitFor();
  });

  it('shows a long derivation, and markup in it as text', async () => {
    await evaluate('Long.curry', 'go n s = if n == 0 then s else go (n - 1) s\n?- go 3000 "<b>bold</b>"\n', /complete/);
    await editor.clickLens('Show derivation', editor.page.locator('.tab', { hasText: 'Derivation' }));
    await editor.view.locator('#step-1 .number').click();
    await editor.page.keyboard.press('End');
    assert.match(await editor.view.locator('.row.answer[aria-selected=true]').innerText(), /"<b>bold<\/b>"/);
    assert.equal(await editor.view.locator('b').count(), 0);
    assert.ok((await editor.view.locator('.row').count()) < 300);
  });

  /** Only a run that was long is searched for its cause, so it waits for the progress to count some seconds. */
  async function runAndStop(name: string, goal: string) {
    await evaluate(name, `ones :: [Int]\nones = 1 : ones\n?- ${goal}\n`, /running…/);
    await editor.page
      .locator('.statusbar')
      .getByText(/Evaluating .* in ([3-9]|\d\d+) s/)
      .waitFor();
    await editor.clickLens('Stop', editor.line(/cancelled/));
    await editor.page.locator('.squiggly-warning').waitFor();
  }

  it('stops an endless goal, and adds the suggested assumption from a lens', async () => {
    await runAndStop('Lens.curry', 'any even ones');
    await editor.clickLens('{False}', editor.line(/any\s_\s_\s~>\s\{False\}/));
    await editor.line(/⇒\sFalse\s+·\scomplete/).waitFor();
  });

  it('offers the assumption as a quick fix too', async () => {
    await runAndStop('Fix.curry', 'all odd ones');
    const fix = editor.page.locator('.action-widget .monaco-list-row.focused', { hasText: '{True}' });
    await editor.until(fix, async () => {
      await editor.word('all', '?-').click();
      await editor.page.keyboard.press('Control+.');
    });
    await editor.page.keyboard.press('Enter');
    await editor.line(/⇒\sTrue\s+·\scomplete/).waitFor();
    await editor.line(/all\s_\s_\s~>\s\{True\}/).waitFor();
  });

  it('evaluates by key and again after an edit, shows a long answer whole, and copies it', async () => {
    const { keyboard } = editor.page;
    await editor.open('Live.curry', '?- enumFromTo 1 3');
    await editor.lens('Evaluate goal').waitFor();
    await editor.line('?-').click();
    await keyboard.press('End');
    await keyboard.press('Shift+Enter');
    await editor.line('[1,2,3]').waitFor();
    await keyboard.type('0');
    await editor.line(/,29,30\]\s+·\scomplete/).waitFor();
    await editor.command('CoCurry: Copy Answer');
    await editor.page.locator('.statusbar').getByText('Copied the answer').waitFor();
    assert.match(await editor.page.evaluate(() => navigator.clipboard.readText()), /^\[1,2,.*,30\]$/);
  });

  it('shows the output of a program, and lets it write files only once the workspace is trusted', async () => {
    await evaluate('Files.curry', 'main = putStr "one\\ntwo\\n" >> writeFile "out.txt" "text"\n', /trusted\sworkspace/);
    await editor.clickLens('Show output', editor.page.locator('.view-line', { hasText: /^two$/ }));
    await editor.command('Workspaces: Manage Workspace Trust');
    await editor.page
      .getByRole('button', { name: /^Trust\b/ })
      .first()
      .click();
    await editor.page.getByText('You trust this folder').waitFor();
    await editor.page.keyboard.press('Escape');
    await evaluate('Trusted.curry', 'main = writeFile "out.txt" "text"\n', /⇒\scomplete/);
    assert.equal(readFileSync(join(editor.folder, 'out.txt'), 'utf8'), 'text');
  });

  it('opens an example from the walkthrough', async () => {
    await editor.command('Welcome: Open Walkthrough');
    await editor.page.locator('.quick-input-widget').getByText('Get started with CoCurry').click();
    await editor.page.getByText('Open the example', { exact: true }).click();
    await editor.clickLens('Evaluate goal', editor.page.locator('.view-line', { hasText: answer }));
  });
});
