import { quote } from '../lexing/look-alikes.js';
import { Scanner } from '../lexing/scanner.js';
import type { Name, Pragma, SyntaxProblem } from '../tree/index.js';

/** Only `CPP` and `NoImplicitPrelude` change how a file is read. */
const SUPPORTED_EXTENSIONS = new Set([
  'AnonFreeVars',
  'CPP',
  'FunctionalPatterns',
  'NegativeLiterals',
  'NoAnonFreeVars',
  'NoDataDeriving',
  'NoFunctionalPatterns',
  'NoImplicitPrelude',
]);
const MOST_NAMED = 10;

/** The pragmas among the comments before the first declaration. */
export function readPragmas(code: string): Pragma[] {
  const pragmas: Pragma[] = [];
  for (const scanner = new Scanner(code); scanner.hasNext(); ) {
    const { kind, text, start, end } = scanner.next();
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

export function requestedExtensions(pragmas: readonly Pragma[]): Name[] {
  return pragmas.flatMap((pragma) => (pragma.name === 'LANGUAGE' ? pragma.arguments : []));
}

/** One error for all the extensions that CoCurry lacks, at the first. */
export function checkExtensions(extensions: readonly Name[]): SyntaxProblem | undefined {
  const lacking = extensions.filter(({ text }) => !SUPPORTED_EXTENSIONS.has(text));
  if (lacking.length === 0) return undefined;
  const list = lacking.slice(0, MOST_NAMED).map(({ text }) => quote(text)).join(', ');
  const message = `CoCurry does not support the language ${lacking.length > 1 ? 'extensions' : 'extension'} ${list}.`;
  return { code: 'unsupported-extension', start: lacking[0].start, end: lacking[0].end, message };
}
