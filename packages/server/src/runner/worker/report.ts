import { isCyclic, joinAnswer, printTerm, viewTerm, type Answer, type Term } from '@cocurry/core';
import type { AnswerReport, Job, TermReport } from '../job.js';

/** Turns an answer's graphs into text and bounded views, which can be sent to another thread. */
export function reportAnswer({ value, bindings, ...provenance }: Answer, job: Job): AnswerReport {
  const avoid = job.goal.variables.map(variable => variable.name);
  const reportTerm = (term: Term, name?: string): TermReport => ({
    text: printTerm(term, { avoid, maxLength: job.maxLength, fullSize: job.fullSize }),
    ...job.views && isCyclic(term) && { views: viewTerm(term, { name, avoid }) },
  });
  const terms = {
    value: reportTerm(value),
    bindings: bindings.map(({ name, value }) => ({ name, value: reportTerm(value, name) })),
  };
  const text = joinAnswer({
    value: terms.value.text,
    bindings: terms.bindings.map(({ name, value }) => ({ name, value: value.text })),
  });
  return { text, ...terms, ...provenance };
}
