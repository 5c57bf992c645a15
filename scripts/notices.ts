import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Metafile } from 'esbuild';

/** The licences of the packages in a bundle, or '' if it has none. Throws if a package's licence cannot be found. */
export function noticesFor({ outputs }: Metafile, root: string): string {
  const folders = Object.values(outputs).flatMap(output => Object.entries(output.inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([file]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const notices = [...new Set(folders)].sort().map(folder => noticeFor(join(root, folder), root));
  return notices.join(`\n${'-'.repeat(80)}\n\n`);
}

function noticeFor(folder: string, root: string): string {
  const { name, version } = JSON.parse(readText(folder, 'package.json')) as { name: string; version: string };
  const texts = readdirSync(folder).filter(file => /^(licen[cs]e|notice|copying|thirdpartynotices)/i.test(file))
    .map(file => readText(folder, file));
  if (name === '@viz-js/viz') texts.push(vizNotice(folder, root));
  if (texts.length === 0) throw new Error(`${name} has no licence file. Give its notice in scripts/notices.ts.`);
  return `${name} ${version}\n\n${texts.join('\n\n')}\n`;
}

/** Viz.js ships no licence file, and has Graphviz and Expat compiled into it. */
function vizNotice(folder: string, root: string): string {
  const mitTerms = readText(root, 'LICENSE').replace(/^.*?(?=Permission)/s, '');
  const [source] = /https:[^"]*\/graphviz-[\d.]+\.tar\.gz/.exec(readText(folder, 'lib/provenance.json'))!;
  return `Viz.js, and Expat within it, are under the MIT License.

Viz.js: Copyright (c) Michael Daines
Expat: Copyright (c) Thai Open Source Software Center Ltd, Clark Cooper and the Expat maintainers

${mitTerms}

Viz.js contains Graphviz in object code form. Graphviz is under the Eclipse Public License
(https://graphviz.org/license/), without warranty or liability on the part of its contributors.
Its source code is available under that licence at
${source}`;
}

function readText(folder: string, file: string): string {
  return readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trimEnd();
}
