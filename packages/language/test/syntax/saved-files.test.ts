import assert from 'node:assert/strict';
import { decodeSource, isIdentifier, isOperator, LineMap, parseFile } from '../../src/syntax/index.js';
import { checkError, each, shapesOf } from './support.js';

const CLEAN = '-- Größe\nmodule M where\n\ngröße x = y\n  where y = "é"\n        z = 2\n\n?- größe 1\n';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);

describe('a file gives the same tree as a clean one', () => {
  each([
    ['with a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
    ['in UTF-16', utf16(`\ufeff${CLEAN}`)],
    ['in big-endian UTF-16', utf16(`\ufeff${CLEAN}`).swap16()],
    ['in UTF-16 with no mark', utf16(CLEAN)],
    ['in UTF-32', utf32(`\ufeff${CLEAN}`)],
    ['in Latin-1', Buffer.from(CLEAN, 'latin1')],
    ['with one comment in Latin-1', Buffer.concat([Buffer.from('-- Büchi\n', 'latin1'), Buffer.from(CLEAN)])],
    ['with CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'))],
    ['with CR', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
    ['with tabs', Buffer.from(CLEAN.replace('        z', '\tz').replace('x = y', 'x\t=\ty'))],
    ['with no last newline', Buffer.from(CLEAN.trimEnd())],
    ['wholly indented', Buffer.from(CLEAN.replace(/^/gm, '    '))],
    ['indented but for its last line', Buffer.from(CLEAN.replace(/^(?!\?)/gm, '  '))],
    ['with non-breaking spaces', Buffer.from(CLEAN.replaceAll(' ', '\u00a0'))],
    ['with zero-width spaces', Buffer.from(CLEAN.replace('z =', '\u200bz\u200b ='))],
    ['with a script line', Buffer.from(`#!/usr/bin/env runcurry\n${CLEAN}`)],
  ], (_, bytes) => assert.deepEqual(shapesOf(decodeSource(bytes)), shapesOf(CLEAN)));

  it('in an editor buffer that keeps the mark', () => {
    assert.deepEqual(shapesOf('\ufefff = 1\ng = 2'), shapesOf('f = 1\ng = 2'));
  });

  it('indented but for a line in the middle', () => {
    assert.deepEqual(shapesOf('  a = 1\nb = 2\n  c = 3\n  d = 4'), shapesOf('a = 1; b = 2; c = 3; d = 4'));
  });

  it('with an emoji before a block', () => {
    assert.deepEqual(shapesOf("f '😀' = do a\n           b"), shapesOf("f '😀' = do { a; b }"));
  });

  it('in literate form', () => {
    const text = 'Prose {- "\n\n> f = a\n>   where a = 1\n\nMore.\n\\begin{code}\n  g = 2\n\\end{code}\n';
    assert.deepEqual(shapesOf(text, { literate: true }), shapesOf('f = a where { a = 1 }; g = 2'));
    checkError('Prose.\n\n> f = «(»1', /never closed/, 'Prose.\n\n> f = (1)', { literate: true });
    checkError('«\\begin{code}»\nf = 1', /has no/, undefined, { literate: true });
  });
});

describe('positions', () => {
  it('count an emoji as two units for editors and one column for people', () => {
    const text = 'a = 1\r\nb = "😀" ++ €';
    const { lines, items: [, { item, offset }] } = parseFile(text);
    const start = offset + item.problems[0].start;
    assert.deepEqual(lines.positionAt(start), { line: 1, character: 12 });
    assert.deepEqual(lines.lineAndColumnAt(start), { line: 2, column: 12 });
  });

  it('past the end of a line mean its end', () => {
    assert.equal(new LineMap('ab\r\ncd').offsetAt({ line: 0, character: 9 }), 2);
  });
});

describe('names', () => {
  it('may have any letters', () => {
    const texts = ['größe', 'λ', '数', "x'", 'let', 'M.x', '1a', '+', ''];
    assert.deepEqual(texts.filter(isIdentifier), ['größe', 'λ', '数', "x'"]);
    assert.deepEqual(['<+>', '.', '->', '--', 'M.+', '→'].filter(isOperator), ['<+>', '.']);
  });
});

describe('text from a PDF', () => {
  each([
    ['f :: a «→» a', /arrow `→` \(U\+2192\)/, 'f :: a -> a'],
    ['f = «“a b”»', /curly quote `“`/, 'f = "a b"'],
    ['f = «”m1”»', /curly quote `”`/, 'f = "m1"'],
    ['f = «’a’»', /curly quote/, "f = 'a'"],
    ['«f’» = 1', /curly quote/, "f' = 1"],
    ['f = a «‘div‘» b', /curly quote/, 'f = a `div` b'],
    ['f = a «−» 1', /minus sign/, 'f = a - 1'],
    ['«ﬁnal» = 1', /ligature/, 'final = 1'],
    ['f _ «∼>» {True}', /tilde/, 'f _ ~> {True}'],
    ['«–» note\nf = 1', /en dash/, '-- note\nf = 1'],
    ['f = «λ»x -> x', /U\+03BB/, 'f = \\x -> x'],
    ['f = «€»', /`€` \(U\+20AC\)/],
    ['f = let a = 1 «and» b = 2 in a', /no `let … and …`/, 'f = let a = 1; b = 2 in a'],
    ['f =\n  let a = 1\n  «and» b = 2 in\n    a', /no `let … and …`/, 'f =\n  let a = 1\n      b = 2 in\n    a'],
  ], checkError);

  it('leaves the function `and` alone', () => {
    assert.deepEqual(shapesOf('f = let a = and b in a'), ['(equation f (let (equation a (application and b)) a))']);
  });
});
