import type { Token } from '../lexing/token.js';
import type { Name, Pragma, SyntaxProblem } from '../tree/index.js';

/** The extensions that need nothing switched on, and `NoImplicitPrelude`, which the import of the Prelude heeds. */
const SUPPORTED_EXTENSIONS = new Set([
  'AnonFreeVars',
  'FunctionalPatterns',
  'NoAnonFreeVars',
  'NoDataDeriving',
  'NoFunctionalPatterns',
  'NoImplicitPrelude',
]);

/** The pragmas among the comments before the first declaration. */
export function readPragmas(tokens: readonly Token[]): Pragma[] {
  const pragmas: Pragma[] = [];
  for (const { kind, text, start, end } of tokens) {
    if (kind !== 'comment') break;
    if (!text.startsWith('{-#')) continue;
    const [name, ...args] = [...text.slice(3).replace(/#?-\}$/, '').matchAll(/[^\s,]+/g)].map((word): Name => {
      const offset = start + 3 + word.index;
      return { kind: 'name', text: word[0], start: offset, end: offset + word[0].length };
    });
    if (name) pragmas.push({ name: name.text.toUpperCase(), arguments: args, start, end });
  }
  return pragmas;
}

/** The extensions that the file asks for and CoCurry lacks. */
export function unsupportedExtensions(pragmas: readonly Pragma[]): Name[] {
  const requested = pragmas.flatMap((pragma) => (pragma.name === 'LANGUAGE' ? pragma.arguments : []));
  return requested.filter(({ text }) => !SUPPORTED_EXTENSIONS.has(text));
}

/** One error for all of `extensions`, at the first. */
export function extensionProblem(extensions: readonly Name[]): SyntaxProblem {
  const list = extensions.map(({ text }) => `\`${text}\``).join(', ');
  const message = `CoCurry does not support the language ${extensions.length > 1 ? 'extensions' : 'extension'} ${list}.`;
  return { code: 'unsupported-extension', start: extensions[0].start, end: extensions[0].end, message };
}

/** Blanks the lines of the C preprocessor and all but the first branch of each `#if`, so that they cause no errors. */
export function withoutDirectives(code: string): string {
  let skipping = false;
  return code.replace(/[^\r\n]+/g, (line) => {
    if (/^#\s*(else|elif|endif)/.test(line)) skipping = !line.includes('endif');
    return skipping || line.startsWith('#') ? ' '.repeat(line.length) : line;
  });
}
