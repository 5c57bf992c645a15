import { MarkupKind } from 'vscode-languageserver';
import type { ClientFeatures } from '../messages.js';
import type { ServerContext } from '../server/context.js';

/** These take Markdown, but show the source of an image in its place. LSP has no way for them to say so. */
const editorsWithoutImages = /vim|helix|emacs|eglot|kak|sublime|kate|\bzed\b/i;

export function clientFeatures({ capabilities }: ServerContext): ClientFeatures {
  return (capabilities.experimental as { cocurry?: ClientFeatures } | undefined)?.cocurry ?? {};
}

export function showsHints({ capabilities }: ServerContext): boolean {
  return (capabilities.textDocument?.inlayHint ?? capabilities.workspace?.inlayHint) !== undefined;
}

export function showsPictures({ capabilities, clientName, settings }: ServerContext): boolean {
  const takesMarkdown = capabilities.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false;
  return takesMarkdown && settings.boolean('pictures', !editorsWithoutImages.test(clientName ?? ''));
}
