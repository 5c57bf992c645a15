// The entry of dist/view.js. This file alone knows that the host is a webview.
import { DerivationView } from './derivation-view.js';
import { button, element } from './dom.js';
import type { FromView, ToView } from './protocol.js';
import './style.css';

declare function acquireVsCodeApi(): { postMessage(message: FromView): void };

const host = acquireVsCodeApi();
const send = (message: FromView): void => host.postMessage(message);
let view: DerivationView | undefined;

window.addEventListener('message', ({ data }: MessageEvent<ToView>) => show(data));
window.addEventListener('keydown', (event) => {
  const { target, key, ctrlKey, metaKey, altKey } = event;
  const isForControl = target instanceof HTMLSelectElement || (target instanceof HTMLButtonElement && key === 'Enter');
  if (!isForControl && !ctrlKey && !metaKey && !altKey && view?.press(key)) event.preventDefault();
});
send({ kind: 'ready' });

function show(message: ToView): void {
  if (message.kind === 'outdated') {
    const again = button('link', 'Derive it again', '', () =>
      send({ kind: 'derive', answer: view?.derivation.answer ?? 0 }),
    );
    document.body.prepend(
      element('p', { className: 'outdated', role: 'alert' }, 'The program has changed since. ', again),
    );
  } else if (message.kind === 'derivation') {
    view = new DerivationView(message.derivation, send);
    document.body.replaceChildren(...view.nodes);
    view.press('Home');
  } else {
    view = undefined;
    const text = message.kind === 'loading' ? 'Recording the derivation…' : message.problem;
    document.body.replaceChildren(element('p', { className: 'message', role: 'status' }, text));
  }
}
