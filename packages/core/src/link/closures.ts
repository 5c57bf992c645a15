/** Lambda lifting: each local routine gets the locals that it uses as its first parameters. */
import { stronglyConnectedComponents } from '../program/components.js';
import { freeLocals, local, walk, type Code, type Let, type Local } from './code.js';
import type { Routine } from './routine.js';

/** `routines` are the local ones of `owner`, inner ones first. */
export function liftLocalRoutines(owner: Routine, routines: readonly Routine[]): void {
  const captured = new Map<Routine, Local[]>(routines.map(routine => [routine, []]));
  const capturedBy = (routine: Routine): Local[] => captured.get(routine) ?? [];
  for (let changed = true; changed;) {
    changed = false;
    for (const routine of routines) {
      const used = freeLocals(routine.body!, capturedBy).filter(name => !routine.params.includes(name));
      changed ||= used.length > capturedBy(routine).length;
      captured.set(routine, used);
    }
  }

  const lets: Let[] = [];
  for (const routine of [...routines, owner]) {
    routine.prependParams(capturedBy(routine));
    walk(routine.body!, code => {
      if (code.kind === 'let' && code.recursive) lets.push(code);
      if ('args' in code && 'routine' in code) code.args = [...capturedBy(code.routine).map(local), ...code.args];
    });
  }
  lets.forEach(splitLet);
}

/** Nests the bindings so that only those that refer to each other are recursive. */
function splitLet(code: Let): void {
  const values = new Map(code.locals.map((name, index) => [name, code.values[index]]));
  const uses = new Map(code.locals.map(name => [name, freeLocals(values.get(name)!).filter(used => values.has(used))]));
  const components = stronglyConnectedComponents(code.locals, name => uses.get(name)!);
  const nested = components.reduceRight((body: Code, locals): Code => ({
    kind: 'let',
    locals,
    values: locals.map(name => values.get(name)!),
    recursive: locals.length > 1 || uses.get(locals[0])!.includes(locals[0]),
    body,
  }), code.body);
  Object.assign(code, nested);
}
