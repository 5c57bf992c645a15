import type { DiagnosticCode, Problem } from '../../diagnostics/index.js';
import type { ResolvedItem } from '../../names/index.js';
import type { Span } from '../../syntax/index.js';
import type { Environment } from '../environment.js';
import type { InstanceInfo } from '../facts.js';

/** An item that declares a type or class. */
export interface Declared<Declaration> {
  readonly id: string;
  readonly item: ResolvedItem;
  readonly declaration: Declaration;
}

export interface DeclaredInstance {
  readonly info: InstanceInfo;
  /** The instance declaration, or for a derived instance the data declaration. */
  readonly item: ResolvedItem;
  /** Where the class is named. */
  readonly span: Span;
  readonly derived: boolean;
}

/** What is gathered while a module's types, classes and instances are declared. */
export class Declaring {
  readonly problems: Problem[] = [];
  /** By name. */
  readonly instances = new Map<string, DeclaredInstance>();
  /** The items whose errors may hide instances. */
  readonly excuses: ResolvedItem[] = [];

  constructor(readonly environment: Environment) {}

  report(code: DiagnosticCode, item: ResolvedItem, span: Span, message: string): void {
    this.problems.push({ code, item: item.syntax, span, message });
  }
}
