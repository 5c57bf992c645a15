import type { Derivation } from '@cocurry/core';
import type { CancellationToken } from 'vscode-languageserver';
import {
  type AnswerDerivation,
  type DerivationParams,
  type DerivationReply,
  derivationRequest,
  type SourcePlace,
} from '../messages.js';
import { describeOutcome } from '../runner/index.js';
import type { ServerContext } from '../server/context.js';
import type { CurryDocument } from '../server/document.js';
import { placeOfOrigin } from './display/places.js';
import { configuredLimits, jobFor } from './running/jobs.js';
import type { Launcher } from './running/launcher.js';
import type { GoalStore } from './state/goal-store.js';
import { resolveReference } from './state/references.js';

/** Recording makes a run slower, and must not lose an answer that came in time without it. */
const TIME_FACTOR = 3;

/** Derives an answer by running its goal again with recording on, so that other runs pay nothing for it. */
export function serveDerivations(context: ServerContext, store: GoalStore, { runner }: Launcher): void {
  async function derive(params: DerivationParams, token: CancellationToken): Promise<DerivationReply> {
    const {
      document,
      goals: [goal],
    } = resolveReference(context, store, params);
    if (!goal) return { problem: 'There is no goal here.' };
    const prepared = document.analysis.prepareGoal(goal.site.source);
    if (!prepared.ok) return { problem: `The goal cannot be evaluated: ${prepared.diagnostics[0].message}` };
    if (prepared.isIO)
      return { problem: 'An IO goal has no derivation here, because deriving it would repeat its effects.' };

    const answers = goal.evaluation?.answers.map(({ text }) => text) ?? [];
    const wanted = Number.isInteger(params.answer) ? Math.max(0, params.answer) : 0;
    const usual = goal.evaluation?.limits ?? configuredLimits(context.settings);
    const limits = { ...usual, maxAnswers: wanted + 1, seconds: usual.seconds * TIME_FACTOR };
    const job = { ...jobFor(context, document.file, prepared, limits), trace: true, views: false };
    const cancellation = new AbortController();
    token.onCancellationRequested(() => cancellation.abort());
    let answer = -1;
    let derivation: Derivation | undefined;
    const result = await runner.run(
      job,
      {
        answer(report) {
          answers[++answer] = report.text;
          derivation = report.derivation;
        },
      },
      cancellation.signal,
    );

    if (!derivation) return { problem: `There is no answer to derive: ${describeOutcome(result, limits).summary}.` };
    const reference = { uri: document.uri, goal: goal.id };
    return { reference, goal: goal.site.text, answers, answer, ...locateSteps(context, document, derivation) };
  }
  context.connection.onRequest(derivationRequest, derive);
}

function locateSteps(
  context: ServerContext,
  document: CurryDocument,
  derivation: Derivation,
): Pick<AnswerDerivation, 'steps' | 'omitted' | 'places'> {
  const places: SourcePlace[] = [];
  const indexes = new Map<string, number | undefined>();
  const steps = derivation.steps.map(({ origin, ...step }) => {
    if (!origin) return step;
    const key = `${origin.module}:${origin.line}`;
    if (!indexes.has(key)) {
      const place = placeOfOrigin(context, document, origin);
      indexes.set(key, place && places.push(place) - 1);
    }
    return { ...step, place: indexes.get(key) };
  });
  return { steps, omitted: derivation.omitted, places };
}
