/** JavaScript statements that evaluate code. What needs evaluation beyond a match is left to subclasses. */
import { branchFor, type Code, type Match } from '../link/code.js';
import { FALSE, TRUE } from '../runtime/basic-data.js';
import { Constructor, DONE, Float } from '../runtime/values.js';
import { isExhaustive } from './demand.js';
import { ExpressionWriter, unpacked } from './expressions.js';

/** Makes the statement that gives a result. */
export type Exit = (result: string) => string;

export const returns: Exit = result => `return ${result};`;

export abstract class StatementWriter extends ExpressionWriter {
  private labels = 0;

  /** Statements that evaluate the code and end in `exit`. */
  evaluate(code: Code, exit: Exit): string {
    if (code.kind === 'let') return `${this.bindings(code)};${this.evaluate(code.body, exit)}`;
    return code.kind === 'match' ? this.match(code, exit) : this.conclude(code, exit);
  }

  /** As `evaluate`, for code that is no `let` or match. */
  protected abstract conclude(code: Code, exit: Exit): string;

  /** Statements for when the binder holds a cell without a value. */
  protected abstract whenUnevaluated(code: Match, binder: string, exit: Exit): string;

  /** Statements for when the binder holds what a subject other than a local gave. */
  protected abstract afterComputed(code: Match, binder: string, exit: Exit): string;

  /** This is quick before V8 has optimised the code, too, which `instanceof` is not. */
  protected cellTest({ cases, variable }: Match, name: string): string {
    const head = cases[0]?.head;
    if (head instanceof Constructor) return `${name}.info===void 0`;
    const isUnboxed = head === undefined ? typeof variable === 'object' && variable.isUnboxed : typeof head !== 'object';
    return isUnboxed ? `typeof ${name}==="object"` : `${name}.status!==void 0`;
  }

  private match(code: Match, exit: Exit): string {
    const { subject, cases } = code;
    const binder = this.declare(code.binder);
    if (subject.kind !== 'primitive' || subject.operator.comparison === undefined || cases.length === 0) {
      return this.subject(code, binder, exit) + this.dispatch(code, binder, exit);
    }
    const [yes, no] = [TRUE, FALSE].map(truth =>
      `${binder}=${this.constant(truth)};${this.evaluate(branchFor(code, truth), exit)}`);
    return `if(${this.buildAll(subject.args).join(subject.operator.comparison)}){${yes}}else{${no}}`;
  }

  private subject(code: Match, binder: string, exit: Exit): string {
    const { subject } = code;
    if (subject.kind !== 'value' && subject.kind !== 'local') {
      const label = `block${this.labels++}`;
      const computed = this.evaluate(subject, result => `{${binder}=${result};break ${label};}`);
      return `${label}:{${computed}}${this.afterComputed(code, binder, exit)}`;
    }
    const assigned = `${binder}=${this.build(subject)};`;
    if (subject.kind === 'value' || subject.evaluated) return assigned;
    const isCell = this.cellTest(code, binder);
    const lacksValue = `${binder}.status!==${this.constant(DONE)}||(${binder}=${binder}.value,${isCell})`;
    return `${assigned}if(${isCell}&&(${lacksValue})){${this.whenUnevaluated(code, binder, exit)}}`;
  }

  private dispatch(code: Match, binder: string, exit: Exit): string {
    const { cases } = code;
    if (cases.length === 0) return this.evaluate(code.otherwise, exit);
    const branches = cases.map(({ head, fields, body }, position) => {
      const loads = fields.map((field, index) => `${this.declare(field)}=${unpacked(binder, index, fields.length)};`);
      const key = head instanceof Constructor ? head.index : this.constant(head instanceof Float ? head.value : head);
      const label = isExhaustive(code) && position === cases.length - 1 ? 'default' : `case ${key}`;
      return `${label}:{${loads.join('')}${this.evaluate(body, exit)}}`;
    });
    if (!isExhaustive(code)) branches.push(`default:{${this.evaluate(code.otherwise, exit)}}`);
    const [{ head }] = cases;
    const key = head instanceof Constructor ? '.info.index' : head instanceof Float ? '.value' : '';
    return `switch(${binder}${key}){${branches.join('')}}`;
  }
}
