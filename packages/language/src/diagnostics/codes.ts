export type Severity = 'error' | 'warning' | 'info' | 'hint';

/** A code keeps its name and meaning in every later release. */
export type DiagnosticCode = keyof typeof diagnosticCodes;

/** The usual severity, and what the code means, in Markdown. */
type Entry = readonly [Severity, string];

const syntaxCodes = {
  'syntax': ['error', 'The text is not Curry. The other declarations are still checked.'],
  'unsupported-extension': ['error', 'The text uses a language extension that CoCurry lacks.'],
  'nesting-limit': ['error', 'A declaration is nested more deeply than CoCurry allows. Name some of its parts.'],
} as const satisfies Record<string, Entry>;

const moduleCodes = {
  'missing-module': ['error', 'An imported module is not beside the file, on the search path or in the library.'],
  'unsupported-library': ['error', 'The import names a library of other Curry systems that CoCurry lacks.'],
  'import-cycle': ['error', 'A module imports itself, directly or through others.'],
  'broken-import': ['error', 'An imported module has errors, or its name clashes or is not the one in its header.'],
  'not-exported': ['error', 'An import list names something that the module does not export.'],
  'invalid-export': ['error', 'An export list names something that cannot be exported in that way.'],
  'misplaced-declaration': ['error', 'A declaration stands where it is not allowed, such as a local `external`.'],
  'warnings-as-errors': ['error', 'The module has warnings, and asks with `-Werror` that they be errors.'],
} as const satisfies Record<string, Entry>;

const nameCodes = {
  'unknown-name': ['error', 'A name is not defined or not imported. A fix offers similar names.'],
  'ambiguous-name': ['error', 'Several imports give different things this name. Qualify it or hide one.'],
  'duplicate-definition': ['error', 'A name, signature, fixity, field or cycle label is declared twice.'],
  'missing-definition': ['error', 'A signature or fixity declaration has no definition beside it.'],
  'fixity-conflict': ['error', 'Operators cannot be grouped without brackets, as in `a == b == c`.'],
  'constructor-arity': ['error', 'A constructor in a pattern has too many or too few arguments.'],
  'invalid-pattern': ['error', 'A pattern is not allowed here, such as a functional pattern in a `case`.'],
  'invalid-field': ['error', 'A record names a field that its constructor does not have.'],
  'missing-fields': ['warning', 'A record construction leaves out fields, which so become free variables.'],
  'unknown-method': ['error', 'A class or instance defines a function that is not a method of the class.'],
  'unknown-primitive': ['error', 'A function is declared `external`, but CoCurry has no such primitive.'],
  'case-mode': ['error', 'A name is against the case mode that `--case-mode` selects. A warning in mode `curry`.'],
  'misspelt-function': ['warning', 'A free variable of a goal looks like a misspelt function.'],
  'undeclared-symbol': ['warning', 'A variable looks like a symbol of an alphabet that has no `data` declaration.'],
  'let-and': ['warning', 'A line of a `let` defines `and` by mistake. An error if the name meant is used.'],
  'missing-signature': ['warning', 'A top-level function has no signature. Off unless the module asks for it.'],
} as const satisfies Record<string, Entry>;

const ruleCodes = {
  'rule-arity': ['error', 'The rules of a function have different numbers of arguments.'],
  'not-inductively-sequential': ['warning', 'No argument is needed by all rules. The function runs, trying each.'],
  'overlapping-rules': ['info', 'Two rules have the same left-hand side, so a call takes both.'],
  'missing-patterns': ['warning', 'Some calls match no rule, or values no branch. A hint if there is an assumption.'],
  'unreachable-branch': ['warning', 'Earlier branches of a `case` match all that this one does.'],
  'separated-rules': ['warning', 'Other declarations stand between the rules of one function.'],
} as const satisfies Record<string, Entry>;

const assumptionCodes = {
  'assumption-head': ['error', 'An assumption is about something that is not a function defined by rules.'],
  'assumption-arity': ['error', 'An assumption does not give its function all of its arguments, or gives more.'],
  'assumption-pattern': ['error', 'An argument of an assumption is not a constructor pattern.'],
  'assumption-empty': ['warning', 'An assumption has no guess.'],
  'assumption-duplicate': ['warning', 'A guess is stated twice for the same arguments.'],
  'assumption-never-used': ['warning', 'The function cannot recur, or no rule can match the pattern.'],
  'missing-assumption': ['warning', 'In an editor: a goal hit a limit in a call that recurs. Fixes add an assumption.'],
  'irregular-recursion': ['info', 'In an editor: a goal hit a limit in a call whose arguments keep changing.'],
  'cyclic-unguarded': ['error', 'A cycle label stands only for itself, as in `y {y -> y}`.'],
  'unused-label': ['warning', 'The term never reaches a cycle label.'],
} as const satisfies Record<string, Entry>;

const typeCodes = {
  'type-mismatch': ['error', 'An expression or pattern does not have the type that its place needs.'],
  'missing-instance': ['error', 'A type is not an instance of a class, or a signature lacks a constraint.'],
  'ambiguous-type': ['error', 'Nothing decides which instance is meant. Add a type annotation.'],
  'polymorphic-variable': ['error', 'The signature of a local variable has a type variable. Only functions may.'],
  'kind-mismatch': ['error', 'A type has too many or too few arguments for its place.'],
  'unbound-type-variable': ['error', 'A type variable is not a parameter of the declaration that uses it.'],
  'cyclic-declaration': ['error', 'A type synonym stands for itself, or a class is its own superclass.'],
  'invalid-constraint': ['error', 'A constraint is not on a type variable that may be constrained there.'],
  'invalid-instance': ['error', 'An instance is not for a type constructor and distinct variables, or is of `Data`.'],
  'duplicate-instance': ['error', 'A type has two instances of one class.'],
  'cannot-derive': ['error', 'A class cannot be derived, or not for this type.'],
  'missing-method': ['warning', 'An instance lacks a method that has no default. Calling it is an error.'],
  'too-complex': ['error', 'A type has more than 10,000 distinct parts, or an expression is nested too deeply.'],
} as const satisfies Record<string, Entry>;

/** Every code by topic, in the order of docs/diagnostics.md. */
export const diagnosticTopics: readonly (readonly [title: string, codes: Record<string, Entry>])[] = [
  ['Syntax', syntaxCodes],
  ['Modules and pragmas', moduleCodes],
  ['Names and declarations', nameCodes],
  ['Rules', ruleCodes],
  ['Assumptions and cyclic terms', assumptionCodes],
  ['Types', typeCodes],
];

export const diagnosticCodes = {
  ...syntaxCodes, ...moduleCodes, ...nameCodes, ...ruleCodes, ...assumptionCodes, ...typeCodes,
};
