/** Makes Markdown that shows exactly this text: no markup, HTML, link or editor icon can come of it. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_{}[\]()<>#+\-!|~&$=@]|:(?=\S)|(?<=www|^\s*\d+)\./gim, '\\$&');
}

/** Code within a line. Line breaks become spaces. */
export function inlineCode(text: string): string {
  const line = text.replace(/\s*[\r\n]\s*/g, ' ');
  const fence = fenceFor(line, 1);
  const padding = /^[` ]|[` ]$|^$/.test(line) ? ' ' : '';
  return fence + padding + line + padding + fence;
}

/** A block of code that nothing in `text` can end early. */
export function codeBlock(text: string, language = 'curry'): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** A link to a line of a file, counted from 0. The label is Markdown already. */
export function linkToLine(label: string, uri: string, line: number): string {
  const target = uri.replace(/[\s()<>\\]/g, (character) => encodeURIComponent(character).replace(/[()]/, percentCode));
  return `[${label}](${target}#L${line + 1})`;
}

function percentCode(character: string): string {
  return `%${character.charCodeAt(0).toString(16)}`;
}

function fenceFor(text: string, shortest: number): string {
  let length = shortest;
  for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return '`'.repeat(length);
}
