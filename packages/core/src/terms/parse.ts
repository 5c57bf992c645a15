import { fromEquations, type Equation } from './equations.js';
import { ellipsis, isOperatorName, operatorCharacter, tupleName, unescapeCharacters } from './spelling.js';
import type { Term, TermKind } from './term.js';

/**
 * Reads what `printTerm` prints. A lower-case name that is no label is a constructor if `isConstructor` says so,
 * else a function if it has arguments, else a variable. All operators group to the right.
 */
export function parseTerm(
  text: string, isConstructor: (name: string) => boolean = () => false,
): { term: Term } | { error: string } {
  try {
    return fromEquations(new TermReader(text, isConstructor).readSystem());
  } catch (error) {
    if (error instanceof Misread) return { error: error.message };
    throw error;
  }
}

const name = String.raw`[\p{L}_][\p{L}\p{N}_']*`;
const operator = `(?:${operatorCharacter})+`;
const number = String.raw`-?\d+(?:\.\d+)?(?:e[+-]?\d+)?|-?Infinity\b|NaN\b`;
const quoted = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"|'(?:[^'\\]|\\.\d*)'`;
const token = new RegExp(String.raw`${quoted}|${number}|\(,*\)|\(${operator}\)|${name}|${operator}|\S`, 'gu');
const wholeNumber = new RegExp(`^(?:${number})$`);
const wholeName = new RegExp(`^${name}$`, 'u');

class Misread extends Error {}

/** What has been read since an opening bracket. */
interface Group {
  closing?: string;
  /** Before the last comma. */
  items: Term[];
  /** Since the last comma: each operand with the operator after it. */
  operands: { operand: Term; operator: string }[];
  /** Since the last operator. */
  atoms: Term[];
}

class TermReader {
  private readonly tokens: string[];
  private position = 0;

  constructor(text: string, private readonly isConstructor: (name: string) => boolean) {
    this.tokens = text.match(token) ?? [];
  }

  readSystem(): Equation[] {
    const equations = [{ name: '', value: this.readExpression() }];
    if (this.accept('{')) {
      do {
        const label = this.tokens[this.position];
        if (!wholeName.test(label ?? '')) this.fail();
        this.position++;
        if (!this.accept('->')) this.fail();
        equations.push({ name: label, value: this.readExpression() });
      } while (this.accept(','));
      if (!this.accept('}')) this.fail();
    }
    if (this.position < this.tokens.length) this.fail();
    return equations;
  }

  private readExpression(): Term {
    const outer: Group[] = [];
    let group: Group = { items: [], operands: [], atoms: [] };
    for (; ; this.position++) {
      const next = this.tokens[this.position];
      if (outer.length === 0 && (next === undefined || ',{}'.includes(next))) return this.takeItem(group);
      if (next === '(' || next === '[') {
        outer.push(group);
        group = { closing: next === '(' ? ')' : ']', items: [], operands: [], atoms: [] };
      } else if (next === group.closing) {
        const term = this.closeGroup(group);
        group = outer.pop()!;
        group.atoms.push(term);
      } else if (next === ',') {
        group.items.push(this.takeItem(group));
      } else if (next !== undefined && isOperatorName(next)) {
        group.operands.push({ operand: this.takeApplication(group), operator: next });
      } else {
        group.atoms.push(this.readAtom(next));
      }
    }
  }

  private readAtom(text: string | undefined): Term {
    if (text === undefined) return this.fail();
    if (text === ellipsis) return node('elided', text);
    if (wholeNumber.test(text)) return node('number', text);
    if (text.length > 1 && (text[0] === '"' || text[0] === "'")) return this.readQuoted(text);
    if (/^\(,*\)$/.test(text)) return node('constructor', text);
    if (text[0] === '(') return operatorNode(text.slice(1, -1), []);
    if (!wholeName.test(text)) return this.fail();
    return node(/^\p{Lu}/u.test(text) || this.isConstructor(text) ? 'constructor' : 'variable', text);
  }

  private readQuoted(text: string): Term {
    const characters = unescapeCharacters(text.slice(1, -1))?.map(character => node('character', character));
    if (characters === undefined || text[0] === "'" && characters.length !== 1) return this.fail();
    return text[0] === "'" ? characters[0] : list(characters, '""');
  }

  private closeGroup(group: Group): Term {
    const { closing, items, operands, atoms } = group;
    if (closing === ')' || items.length + operands.length + atoms.length > 0) items.push(this.takeItem(group));
    if (closing === ']') return list(items, '[]');
    return items.length === 1 ? items[0] : node('constructor', tupleName(items.length), items);
  }

  private takeItem(group: Group): Term {
    const last = this.takeApplication(group);
    return group.operands.splice(0)
      .reduceRight((right, left) => operatorNode(left.operator, [left.operand, right]), last);
  }

  private takeApplication(group: Group): Term {
    const [head, ...args] = group.atoms.splice(0);
    if (head === undefined) return this.fail();
    if (args.length === 0) return head;
    if (head.args.length > 0) return node('function', '', [head, ...args]);
    return node(head.kind === 'variable' ? 'function' : head.kind, head.name, args);
  }

  private accept(expected: string): boolean {
    const isThere = this.tokens[this.position] === expected;
    if (isThere) this.position++;
    return isThere;
  }

  private fail(): never {
    const found = this.tokens[this.position];
    throw new Misread(found === undefined ? 'The term ends too soon.' : `Unexpected ${found}.`);
  }
}

function node(kind: TermKind, name: string, args: Term[] = []): Term {
  return { kind, name, args };
}

function operatorNode(name: string, args: Term[]): Term {
  return node(name[0] === ':' ? 'constructor' : 'function', name, args);
}

function list(items: readonly Term[], empty: string): Term {
  return items.reduceRight((tail, head) => operatorNode(':', [head, tail]), node('constructor', empty));
}
