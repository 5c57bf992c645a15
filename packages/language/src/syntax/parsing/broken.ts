import { nameAt } from '../conversion/names.js';
import { ASSUMPTION_ARROWS, depthChange, type Token } from '../lexing/token.js';
import type { BrokenDeclaration, Name } from '../tree/index.js';

type Guess = Pick<BrokenDeclaration, 'resembles'> & Partial<BrokenDeclaration>;

/** Guesses from the tokens of an item that does not parse what it is meant to define. */
export function brokenDeclaration(tokens: readonly Token[], end: number): BrokenDeclaration {
  return { kind: 'broken', values: [], constructors: [], types: [], start: 0, end, ...guess(tokens) };
}

function guess(tokens: readonly Token[]): Guess {
  const [first, ...rest] = tokens;
  switch (first?.text) {
    case undefined:
    case '?-':
      return { resembles: 'goal' };
    case 'module':
    case 'import': {
      const name = rest.find(({ kind, text }) => kind === 'name' && text !== 'qualified');
      const module = name && { kind: 'name' as const, text: name.text, start: name.start, end: name.end };
      return { resembles: first.text === 'module' ? 'module-header' : 'import', module };
    }
    case 'data':
    case 'newtype':
    case 'external':
      return guessData(rest);
    case 'type':
      return { resembles: 'type-synonym', types: namesOf(rest).slice(0, 1) };
    case 'class':
      return { resembles: 'class', types: headOf(rest).slice(0, 1), values: labelsOf(rest) };
    case 'instance':
      return { resembles: 'instance', types: headOf(rest).slice(0, 2) };
    case 'default':
      return { resembles: 'default' };
    case 'infix':
    case 'infixl':
    case 'infixr':
      return { resembles: 'fixity' };
    default:
      return guessDefinition(tokens);
  }
}

function guessData(tokens: readonly Token[]): Guess {
  const alternatives: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === 'deriving') break;
    if (token.text === '=' || token.text === '|') alternatives.push([]);
    else alternatives[alternatives.length - 1].push(token);
  }
  const [head, ...bodies] = alternatives;
  // Where the `=` is missing, the first constructor is among the capitalised names of the head.
  const lacksSign = !tokens.some(({ text }) => text === '=');
  const inHead = lacksSign ? namesOf(head.slice(1)).filter(({ text }) => /^\p{Lu}/u.test(text)) : [];
  const constructors = [...inHead.slice(0, 1), ...bodies.flatMap((body) => definedBy(body, () => true))];
  const labels = tokens.some(({ text }) => text === '{') ? labelsOf(tokens) : [];
  return { resembles: 'data', types: headOf(head).slice(0, 1), constructors, values: [...constructors, ...labels] };
}

function guessDefinition(tokens: readonly Token[]): Guess {
  const stop = tokens.findIndex(({ text }) => ['=', '|', '::'].includes(text));
  const arrow = tokens.findIndex(({ text }) => ASSUMPTION_ARROWS.has(text));
  if (tokens[stop]?.text === '::') return { resembles: 'signature', values: namesOf(tokens.slice(0, stop)) };
  const isAssumption = arrow > 0 && (stop < 0 || (arrow < stop && tokens[arrow + 1].text === '{'));
  const length = isAssumption ? arrow : stop;
  // With no `=`, an operator may as well belong to the right side.
  const left = length < 0 && tokens[0].kind === 'name' ? tokens.slice(0, 1) : tokens.slice(0, length < 0 ? 40 : length);
  const values = definedBy(left, (operator) => !operator.startsWith(':'));
  return { resembles: isAssumption ? 'assumption' : 'equation', values };
}

/** The first operator outside brackets that `accepts` takes, else the name in front. */
function definedBy(tokens: readonly Token[], accepts: (operator: string) => boolean): Name[] {
  let depth = 0;
  const operator = tokens.find((token, index) => {
    const { kind, text } = token;
    depth += depthChange(token);
    if (depth !== 0 || index === 0 || text === '!') return false;
    return (kind === 'operator' && accepts(text)) || (kind === 'name' && tokens[index - 1].text === '`');
  });
  return namesOf(operator ? [operator] : tokens.slice(0, tokens[0]?.text === '(' ? 2 : 1));
}

/** The names between any context and `where`. */
function headOf(tokens: readonly Token[]): Name[] {
  const where = tokens.findIndex(({ text }) => text === 'where');
  const head = where < 0 ? tokens : tokens.slice(0, where);
  return namesOf(head.slice(head.findIndex(({ text }) => text === '=>') + 1));
}

/** The names before each `::`, as the fields of a record and the methods of a class have them. */
function labelsOf(tokens: readonly Token[]): Name[] {
  const labels: Token[] = [];
  let run: Token[] = [];
  tokens.forEach((token, index) => {
    if (token.text === '::') {
      for (const label of run) labels.push(label);
      run = [];
    } else if (token.kind === 'name' || token.kind === 'operator') {
      const before = tokens[index - 1]?.text === '(' && token.kind === 'operator' ? index - 2 : index - 1;
      const startsEntry = ['{', ';', 'where'].includes(tokens[before]?.text) || tokens[before + 1].startsLine;
      if (tokens[before]?.text === ',') run.push(token);
      else run = startsEntry ? [token] : [];
    }
  });
  return namesOf(labels);
}

function namesOf(tokens: readonly Token[]): Name[] {
  const names = tokens.filter(({ kind }) => kind === 'name' || kind === 'operator');
  return names.map(({ text, start, end }) => nameAt(text, start, end));
}
