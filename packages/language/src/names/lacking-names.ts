import { quoted } from '../diagnostics/index.js';

/** What other Curry systems export from a module that our library has too, but without these. */
const lackingNames = new Map([
  ['System.Environment', ['getHostname', 'setEnv', 'unsetEnv']],
  ['System.IO', [
    'hIsTerminalDevice', 'hReady', 'hSeek', 'hWaitForInput', 'hWaitForInputs',
    'SeekMode', 'AbsoluteSeek', 'RelativeSeek', 'SeekFromEnd',
  ]],
]);

/** Says that a name is missing by our fault, where it would otherwise be taken for a misspelling. */
export function explainLack(module: string, name: string): string | undefined {
  return lackingNames.get(module)?.includes(name) ? `CoCurry's ${quoted(module)} lacks ${quoted(name)}.` : undefined;
}
