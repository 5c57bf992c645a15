import fc from 'fast-check';
import { term } from '../terms/arbitrary-terms.js';

export { holds } from '../terms/arbitrary-terms.js';

const constructors = [{ name: 'A', arity: 0 }, { name: 'B', arity: 0 }, { name: 'P', arity: 2 }];
const booleans = [{ name: 'False', arity: 0 }, { name: 'True', arity: 0 }];

export const siblings = name => [constructors, booleans].find(type => type.some(each => each.name === name));

export const wildcard = { kind: 'wildcard' };
export const constructor = (name, ...args) => ({ kind: 'constructor', name, args });
export const integer = value => ({ kind: 'literal', literal: { kind: 'integer', digits: String(value) } });
export const string = text => [...text].reduceRight((tail, character) =>
  constructor(':', { kind: 'literal', literal: { kind: 'character', code: character.codePointAt(0) } }, tail), constructor('[]'));

/** Reads a fixture such as `Just (_:xs)`. */
export function pattern(text) {
  const convert = ({ kind, name, args }) => {
    if (kind === 'variable') return name === '_' ? wildcard : { kind, name };
    if (kind === 'number') return integer(name);
    if (kind === 'character') return { kind: 'literal', literal: { kind, code: name.codePointAt(0) } };
    return constructor(name === '""' ? '[]' : name, ...args.map(convert));
  };
  return convert(term(text));
}

/** Reads left-hand sides, such as `True _ | _ True`. */
export const rules = text => text.split('|').map(row => pattern(`F ${row}`).args);

const leaves = fc.constantFrom(wildcard, wildcard, constructor('A'), constructor('B'), constructor('P', wildcard, wildcard));
export const patterns = fc.oneof({ weight: 3, arbitrary: leaves }, {
  weight: 1, arbitrary: fc.tuple(leaves, leaves).map(args => constructor('P', ...args)),
});
export const matrices = fc.array(fc.tuple(patterns, patterns), { minLength: 1, maxLength: 5 });

/** Every pair of values, as deep as `patterns` look. */
export const valuePairs = (() => {
  const atoms = [constructor('A'), constructor('B')];
  const pairsOf = values => values.flatMap(left => values.map(right => [left, right]));
  const shallow = [...atoms, constructor('P', atoms[0], atoms[0])];
  return pairsOf([...atoms, ...pairsOf(shallow).map(args => constructor('P', ...args))]);
})();

export function matches(row, values) {
  return row.every((each, index) =>
    each.kind === 'wildcard' || each.name === values[index].name && matches(each.args, values[index].args));
}

/** Undefined where the position is not there, or is below a wildcard. */
export const at = (row, position) => position.reduce((parent, index) => parent?.args?.[index], { args: row });
