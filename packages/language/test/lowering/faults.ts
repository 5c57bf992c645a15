/** What is wrong with a core program and goal: names that nothing binds, and wrong numbers of dictionaries. */
export function faultsOf(program, goal?) {
  const faults = [];
  const byName = list => new Map(list.map(one => [one.name, one]));
  const [functions, instances] = ['functions', 'instances'].map(key => {
    const all = program.flatMap(module => module[key]);
    if (byName(all).size < all.length) faults.push(`two ${key} have one name`);
    return byName(all);
  });
  const constructors = byName(program.flatMap(({ types }) => types).flatMap(type => type.constructors));
  const extend = (scope, names, dictionaries = []) =>
    new Map([...scope, ...names.map(name => [name, { dictionaries }])]);
  const variablesOf = ({ kind, name, pattern, args = [] }) =>
    (kind === 'variable' ? [name, ...(pattern ? variablesOf(pattern) : [])] : args.flatMap(variablesOf));

  function use(name, target, dictionaries, scope, isPartial = false) {
    if (!target) faults.push(`${name} is unbound`);
    else if (!isPartial && target.dictionaries.length !== dictionaries.length)
      faults.push(`${name} gets the wrong dictionaries`);
    for (const dictionary of dictionaries) visitDictionary(dictionary, scope);
  }
  function visitDictionary({ kind, name, args = [], of }, scope) {
    if (kind === 'superclass') visitDictionary(of, scope);
    else use(name, (kind === 'instance' ? instances : scope).get(name), args, scope);
  }
  function visitRule(patterns, bodies, scope) {
    const names = patterns.flatMap(variablesOf);
    if (new Set(names).size < names.length) faults.push(`the pattern of ${names} is not linear`);
    for (const body of bodies) visit(body, extend(scope, names));
  }
  function visitFunction({ dictionaries, rules }, scope) {
    for (const { patterns, body } of rules) visitRule(patterns, [body], extend(scope, dictionaries));
  }
  function visit(node, scope) {
    const { kind, name, dictionaries = [] } = node;
    if (kind === 'variable' || kind === 'function')
      use(name, (kind === 'variable' ? scope : functions).get(name), dictionaries, scope);
    if (kind === 'method') use(name, dictionaries[0], dictionaries, scope, true);
    if (kind === 'constructor' && name.includes('.')) use(name, constructors.get(name), [], scope, true);
    if (kind === 'lambda') return visitRule(node.patterns, [node.body], scope);
    if (kind === 'case') for (const { pattern, body } of node.branches) visitRule([pattern], [body], scope);
    const inner = (node.bindings ?? []).reduce(
      (outer, binding) => extend(outer, [binding.name], binding.dictionaries),
      scope,
    );
    for (const binding of node.bindings ?? []) if (binding.rules) visitFunction(binding, inner);
    const { callee, args = [], elements = [], tail, subject, condition, then, otherwise, body, bindings = [] } = node;
    const parts = [
      callee,
      ...args,
      ...elements,
      tail,
      subject,
      condition,
      then,
      otherwise,
      body,
      ...bindings.map(({ value }) => value),
    ];
    for (const part of parts) if (part) visit(part, inner);
  }

  for (const definition of functions.values()) visitFunction(definition, new Map());
  for (const { dictionaries, superclasses, methods, equality = [] } of instances.values()) {
    const scope = extend([], dictionaries);
    for (const one of [
      ...superclasses.map(({ dictionary }) => dictionary),
      ...equality.flatMap(({ fields }) => fields),
    ])
      visitDictionary(one, scope);
    for (const method of methods)
      use(method.function, functions.get(method.function), method.dictionaries, scope, true);
  }
  for (const { function: name, dictionaries, patterns, guesses } of program.flatMap(({ assumptions }) => assumptions)) {
    use(
      name,
      functions.get(name),
      dictionaries.map(own => ({ kind: 'parameter', name: own })),
      extend([], dictionaries),
    );
    visitRule(patterns, guesses, extend([], dictionaries));
  }
  if (goal) visit(goal.expression, extend([], goal.variables.map(({ name }) => name)));
  return faults;
}
