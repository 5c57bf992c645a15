import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useClient } from '../support/client.js';
import { answersTo, assertIncludes, evaluated, hoverOn, labels, lensTitles, patient, settled } from './support.js';

describe('IO goals in the editor', () => {
  const client = useClient({ settings: patient });

  it('show their output and their result', async () => {
    const document = await evaluated(client(), 'main = do\n  putStrLn "one"\n  putStrLn "two"\n  return 3');
    assert.deepEqual(await labels(document), ['⇒ one ⏎ two  · 3  · complete']);
    assertIncludes(await hoverOn(document, 'main'), '```text\none\ntwo\n```');
    assert.deepEqual(await lensTitles(document), ['Evaluate goal', 'Clear']);
  });

  it('find no input, and leave the connection alone', async () => {
    const [line, next] = await answersTo(client(), '?- getLine\n?- 1');
    assert.match(line, /^⇒ error: .*(end of|input)/i);
    assert.equal(next, '⇒ 1  · complete');
  });

  it('reach the files beside the program, and never run by themselves', async () => {
    const document = await evaluated(client(), '?- appendFile "log.txt" "a"');
    document.replace('"a"', '"b"');
    assert.deepEqual(await settled(document), []);
    assert.equal(readFileSync(join(client().folder, 'log.txt'), 'utf8'), 'a');
  });

  it('do not run when an edit makes one of a live goal', async () => {
    const document = await evaluated(client(), '?- (,) "new.txt" "a"');
    document.replace('(,)', 'writeFile');
    assert.deepEqual(await settled(document), []);
    assert.ok(!existsSync(join(client().folder, 'new.txt')));
  });
});

describe('IO goals in a workspace that is not trusted', () => {
  const client = useClient({ initializationOptions: { trusted: false }, settings: { ...patient, trusted: true } });

  it('may print, but not touch files or the environment', async () => {
    client().write('there.txt', 'text');
    const [print, ...refused] = await answersTo(
      client(),
      'import System.Environment\n?- print 1\n?- readFile "there.txt"\n?- writeFile "new.txt" ""\n?- getEnv "PATH"',
    );
    assert.equal(print, '⇒ 1  · complete');
    assert.deepEqual(
      refused.map((label) => label.includes('needs a trusted workspace')),
      [true, true, true],
    );
    assert.ok(!existsSync(join(client().folder, 'new.txt')));
  });
});
