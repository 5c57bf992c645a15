/** What the server and its clients say to each other beyond standard LSP. It is all that the extension knows. */
import type { Position, Range } from 'vscode-languageserver';

/** For `workspace/executeCommand`. Each takes one `GoalReference`, and none waits for an evaluation to end. */
export const serverCommands = {
  evaluate: 'cocurry.goals.evaluate',
  /** Takes a `SelectionReference`. */
  evaluateSelection: 'cocurry.goals.evaluateSelection',
  moreAnswers: 'cocurry.goals.moreAnswers',
  /** Takes a `SuggestionReference`. */
  assume: 'cocurry.goals.assume',
  stop: 'cocurry.goals.stop',
  clear: 'cocurry.goals.clear',
  /** Gives the answers so far, as a list of strings. */
  answers: 'cocurry.goals.answers',
} as const;

/** The client's own commands behind two lenses. Each takes a `GoalReference`. */
export const showDerivationCommand = 'cocurry.showDerivation';
export const showOutputCommand = 'cocurry.showOutput';

/** With neither `goal` nor `position`, it means every goal of the document. */
export interface GoalReference {
  uri: string;
  /** From a lens. It names the same goal after edits. */
  goal?: number;
  position?: Position;
}

export interface SuggestionReference extends GoalReference {
  /** The text of one of the assumptions suggested for the goal. */
  assumption: string;
}

export interface SelectionReference {
  uri: string;
  range: Range;
}

/** What a client may announce under `capabilities.experimental.cocurry`. */
export interface ClientFeatures {
  /** It has `showDerivationCommand`. */
  derivationView?: boolean;
  /** It has `showOutputCommand`, and takes `outputNotification`. */
  outputView?: boolean;
}

/** From the server, with `GoalOutput`. */
export const outputNotification = 'cocurry/output';

/** More of what an IO goal prints. */
export interface GoalOutput {
  /** As in a `GoalReference`. */
  goal: number;
  text: string;
  isFirst: boolean;
}

/** From the client, with `DerivationParams`. It can be cancelled, and gives a `DerivationReply`. */
export const derivationRequest = 'cocurry/derivation';

export interface DerivationParams extends GoalReference {
  /** Counted from 0. */
  answer: number;
}

export type DerivationReply = AnswerDerivation | { problem: string };

export interface AnswerDerivation {
  reference: GoalReference;
  goal: string;
  /** All that are known. `answer` is the index of the one derived. */
  answers: string[];
  answer: number;
  steps: DerivationStep[];
  /** How many later steps were not recorded. */
  omitted: number;
  places: SourcePlace[];
}

export interface DerivationStep {
  kind: 'rule' | 'narrowing' | 'closing' | 'unification' | 'revision';
  /** The whole term before the step. */
  term: string;
  /** Offsets into `term`. */
  redex?: { start: number; end: number };
  description: string;
  substitution: { name: string; value: string }[];
  library: boolean;
  /** The index in `places` of the rule or assumption used. */
  place?: number;
  /** For a closing step: the index of the step that unfolded the ancestor. */
  ancestor?: number;
}

export interface SourcePlace {
  uri: string;
  /** Counted from 0. */
  line: number;
  /** Such as `line 3` or `Prelude.curry, line 3`. */
  label: string;
  /** The line itself, if it is the user's. */
  text?: string;
}
