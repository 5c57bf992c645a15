import assert from 'node:assert/strict';
import { once } from 'node:events';
import type { InlayHint, MarkupContent } from 'vscode-languageserver';
import { useClient } from '../support/client.js';
import { assertIncludes, click, evaluated, hints, hoverOn, labels, patient, picturesIn, streams } from './support.js';

const textsIn = (svg: string, role: string) =>
  [...svg.matchAll(new RegExp(`class="${role}"[^>]*>([^<]*)`, 'g'))].map(([, text]) => text);

describe('the hover of a goal', () => {
  const client = useClient({ settings: patient });

  it('shows a cyclic answer in every form, and links the assumption that it rests on', async () => {
    const document = await evaluated(client(), `${streams}?- zip ones twos`);
    const hover = await hoverOn(document);
    assertIncludes(
      hover,
      '**1 answer** · complete',
      '\ny {y -> 1:2:y}\n',
      '`1:2:1:2:',
      '`y = 1:2:y`',
      `[line 4](${document.uri}#L4)`,
    );
    const [svg] = picturesIn(hover);
    assert.deepEqual(textsIn(svg, 'symbol').sort(), ['1', '2', ':', ':']);
    assert.deepEqual(textsIn(svg, 'number').sort(), ['1', '1', '2', '2']);
    assert.deepEqual(textsIn(svg, 'name'), ['y']);
  });

  it('is the hover of its hint too', async () => {
    const document = await evaluated(client(), `${streams}?- zip ones twos`);
    const resolved = await client().request<InlayHint>('inlayHint/resolve', (await hints(document))[0]);
    assert.equal((resolved.tooltip as MarkupContent).value, await hoverOn(document));
  });

  it('has in full what the hint has no room for', async () => {
    const document = await evaluated(client(), '?- [1 .. 1000] ? []');
    assert.ok((await labels(document))[0].length < 1100);
    assertIncludes(await hoverOn(document), `[${Array.from({ length: 1000 }, (_, index) => index + 1)}]`, '\n[]\n');
  });

  it('elides a big graph, and stays within what editors show', async () => {
    const document = await evaluated(client(), '?- cycle [(1 ? 2 ? 3 ? 4 ? 5 ? 6) .. 3000]');
    const hover = await hoverOn(document);
    const symbols = textsIn(picturesIn(hover)[0], 'symbol');
    assert.ok(symbols.length < 30 && hover.length < 100_000);
    assert.match(symbols.at(-1)!, /^… \d+ more$/);
    assert.match(hover, /no room here for \d more answers?/);
  });

  it('shows the bindings of a variable', async () => {
    const document = await evaluated(client(), '?- xs =:= 0 : xs & ys =:= (1 ? 2)');
    assertIncludes(await hoverOn(document), '`xs ↦ y {y -> 0:y}`, `ys ↦ 1`');
    assertIncludes(await hoverOn(document, 'ys'), 'ys = 1  -- gives True\nys = 2  -- gives True');
    assert.deepEqual(textsIn(picturesIn(await hoverOn(document, 'xs'))[0], 'name'), ['xs = y']);
  });

  it('says why there is no value', async () => {
    const document = await evaluated(client(), 'f 1 = 2\n?- f 3');
    assertIncludes(await hoverOn(document), '**No value**', 'No rule matches `f 3`', '#L1)');
  });

  it('draws a cyclic term of the source without evaluating it', async () => {
    const document = client().open('word = 1 + 2 : z {z -> -3 : {- no -} error "never" : z}\nplain = [1]');
    const hover = await hoverOn(document, 'z ->');
    assertIncludes(hover, '**Cyclic term**', 'error "never"');
    assertIncludes(textsIn(picturesIn(hover)[0], 'symbol').join(' '), '+', '-3', 'error');
    assert.deepEqual(picturesIn(await hoverOn(document, '[1]')), []);
    assert.deepEqual(picturesIn(await hoverOn(client().open('bad = y {y -> y}'), '{')), []);
  });

  it('keeps text as text', async () => {
    const markup = '``` **bold** <b>x</b> [a](command:b) $(zap)';
    const document = await evaluated(
      client(),
      `data T = T :<& T\n?- y {y -> y :<& y}\n?- "${markup}"\n?- error "${markup}"`,
    );
    assert.deepEqual(textsIn(picturesIn(await hoverOn(document, '?- y'))[0], 'symbol'), [':&#60;&#38;']);
    assertIncludes(await hoverOn(document, '?- "'), `\`\`\`\`curry\n"${markup}"\n\`\`\`\``);
    assertIncludes(
      await hoverOn(document, '?- error'),
      '\\`\\`\\` \\*\\*bold\\*\\* \\<b\\>x',
      '\\[a\\]\\(command\\:b\\) \\$\\(zap\\)',
    );
  });
});

describe('goals in a plain editor', () => {
  const client = useClient({
    capabilities: { textDocument: { hover: { contentFormat: ['plaintext'] } } },
    initializationOptions: patient,
  });

  it('give their answers as a message, and a hover without images', async () => {
    const document = client().open(`${streams}?- zip ones twos`);
    const message = once(client().events, 'window/showMessage');
    await click(document, 'Evaluate goal');
    assert.equal((await message)[0].message, 'zip ones twos ⇒ y {y -> 1:2:y}  · complete');
    const hover = await hoverOn(document);
    assertIncludes(hover, 'y {y -> 1:2:y}', 'y = 1:2:y');
    assert.doesNotMatch(hover, /data:|Term graph|```/);
  });
});
