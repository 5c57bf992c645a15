import type { SyntaxProblem } from '../tree/index.js';

export function isLiterate(path: string): boolean {
  return /\.lcurry$/i.test(path);
}

/**
 * Turns all but the code of a literate file into spaces, so that offsets stay. Code is on the lines that start with
 * `>`, and between `\begin{code}` and `\end{code}`.
 */
export function extractCode(text: string): { code: string; problems: SyntaxProblem[] } {
  const problems: SyntaxProblem[] = [];
  let opened: number | undefined;
  const code = text.replace(/[^\r\n\ufeff]+/g, (line: string, start: number) => {
    if (line.startsWith('\\begin{code}')) {
      if (opened !== undefined) problems.push(unclosed(opened));
      opened = start;
    } else if (line.startsWith('\\end{code}')) {
      const message = 'This `\\end{code}` has no `\\begin{code}`.';
      if (opened === undefined) problems.push({ code: 'syntax', start, end: start + line.length, message });
      opened = undefined;
    } else if (opened !== undefined) {
      return line;
    } else if (line.startsWith('>')) {
      return ` ${line.slice(1)}`;
    }
    return ' '.repeat(line.length);
  });
  if (opened !== undefined) problems.push(unclosed(opened));
  return { code, problems };
}

function unclosed(start: number): SyntaxProblem {
  const end = start + '\\begin{code}'.length;
  return { code: 'syntax', start, end, message: 'This `\\begin{code}` has no `\\end{code}`.' };
}
