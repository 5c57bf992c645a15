import type { Derivation, Origin, Step } from '@cocurry/core';
import { underline, type Paint } from './style.js';

type Placer = (origin: Origin) => string;

/**
 * The steps, numbered from 1, each as its term with the redex underlined and a line that says what was done.
 * A run of library rules is folded into one line, unless a closing step refers to one.
 */
export function formatDerivation({ steps, omitted }: Derivation, place: Placer, paint: Paint): string {
  const width = Math.max(3, String(steps.length).length);
  const margin = ' '.repeat(width + 2);
  const ancestors = new Set(steps.map(step => step.ancestor));
  const lines: string[] = [];
  let folded = 0;
  const endFold = (): void => {
    if (folded > 0) lines.push(paint('dim', `${margin}… ${folded} library step${folded === 1 ? '' : 's'}`));
    folded = 0;
  };

  for (const [index, step] of steps.entries()) {
    if (step.library && !ancestors.has(index) && step.kind === 'rule') {
      folded++;
      continue;
    }
    endFold();
    const { text, marks } = underline(step.term, step.redex?.start ?? 0, step.redex?.end ?? 0);
    lines.push(`${String(index + 1).padStart(width)}. ${text}`);
    if (step.redex !== undefined) lines.push(margin + paint('blue', marks));
    lines.push(margin + paint('dim', describeStep(step, place)));
  }
  endFold();
  if (omitted > 0) lines.push(paint('dim', `${margin}… ${omitted} more steps were not recorded`));
  return lines.map(line => `${line}\n`).join('');
}

function describeStep({ kind, description, substitution, origin, ancestor }: Step, place: Placer): string {
  const bindings = substitution.map(({ name, value }) => `${name} = ${value}`).join(', ');
  const name = kind === 'revision' ? 'revised guess' : kind;
  const lead = ancestor === undefined ? name : `${name} against step ${ancestor + 1}`;
  return [
    description.includes(lead) ? description : `${lead}: ${description}`,
    bindings === '' ? '' : ` {${bindings}}`,
    origin === undefined ? '' : ` (${place(origin)})`,
  ].join('');
}
