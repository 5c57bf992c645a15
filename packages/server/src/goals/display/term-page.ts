import type { TermViews } from '@cocurry/core';
import { inlineCode } from '../../server/markdown.js';
import type { Page } from './page.js';
import { count } from './text.js';

const ONE_LINE = 80;

/** A cyclic term as a picture, unrolled, and as equations. `name` is the variable that is bound to it. */
export function describeCyclicTerm({ graph, unrolled, equations }: TermViews, name?: string): Page {
  const lines = [
    `Unrolled: ${inlineCode(name === undefined ? unrolled : `${name} = ${unrolled}`)}`,
    `Equations: ${equations.map(inlineCode).join(', ')}`,
  ];
  if (graph.omitted > 0) lines.push(`The graph has ${count(graph.nodes.length - 1 + graph.omitted, 'node')}.`);
  const separator = lines.join('').length <= ONE_LINE ? ' · ' : '  \n';
  return [{ graph, name }, lines.join(separator)];
}
