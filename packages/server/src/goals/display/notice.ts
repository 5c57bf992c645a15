import { MessageType, ShowMessageNotification } from 'vscode-languageserver';
import type { ServerContext } from '../../server/context.js';
import type { CurryDocument } from '../../server/document.js';
import { showsHints } from '../client-features.js';
import type { TrackedGoal } from '../state/evaluation.js';
import { labelOf } from './label.js';
import { oneLine, withoutLinks } from './text.js';

export function tell({ connection }: ServerContext, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, {
    type: MessageType.Info,
    message: withoutLinks(message),
  });
}

/** An editor without inlay hints gets the end of an evaluation as a message. */
export function announce(context: ServerContext, document: CurryDocument, goal: TrackedGoal): void {
  const label = showsHints(context) ? undefined : labelOf(document, goal);
  if (label !== undefined) tell(context, `${oneLine(goal.site.text, 40)} ${label}`);
}
