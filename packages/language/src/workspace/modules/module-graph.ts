import { join } from 'node:path';
import { stronglyConnectedComponents } from '@cocurry/core';
import type { Library } from '../library/library.js';
import { type Found, linkImports, sameLinks } from './links.js';
import { answersTo, type ImportRequest, preludeName, rootOf, type SourceFile } from './source-file.js';
import { SourceModule } from './source-module.js';
import type { SourceStore } from './source-store.js';

/** The current version of each module that was asked for, and of all that it imports. */
export class ModuleGraph {
  searchPath: readonly string[] = [];
  private readonly nodes = new Map<string, Node>();
  private revision = 0;

  constructor(private readonly sources: SourceStore, private readonly library: Library) {}

  get files(): string[] {
    return [...this.nodes.keys()];
  }

  /** Tells that any text, or the search path, may have changed. */
  touch(): void {
    this.revision++;
  }

  forget(file: string): void {
    this.nodes.delete(file);
    this.sources.forget(file);
  }

  load(file: string): SourceModule | undefined {
    const plans = this.planFrom(file);
    const importsOf = (importer: string): string[] =>
      plans.get(importer)!.targets.filter((target) => target !== undefined)
      .filter((target) => plans.has(target));
    for (const group of stronglyConnectedComponents([...plans.keys()], importsOf)) {
      const cycle = new Set(group);
      for (const member of group) {
        const plan = plans.get(member)!;
        const module = this.build(plan, (target) => (cycle.has(target)
          ? { cycle: pathBetween(target, member, importsOf).map((step) => plans.get(step)!.source.name) }
          : { module: this.nodes.get(target)!.module }));
        this.nodes.set(member, { module, sought: plan.sought, revision: this.revision });
      }
    }
    return this.nodes.get(file)?.module;
  }

  /** The module that the file would be with another text. The graph keeps the real one. */
  preview(file: string, text: string): SourceModule {
    return this.build(this.plan(this.sources.variant(file, text)), (target) => {
      const module = this.load(target)!;
      return [module, ...module.dependencies].some((other) => other.file === file)
        ? { cycle: [module.name] }
        : { module };
    });
  }

  importersOf(file: string): string[] {
    const reached = new Set([file]);
    for (const imported of reached) {
      for (const [importer, { sought }] of this.nodes) if (sought.includes(imported)) reached.add(importer);
    }
    return [...reached].slice(1);
  }

  /** For the file and all that it imports, unless they are known to be up to date. */
  private planFrom(root: string): Map<string, Plan> {
    const plans = new Map<string, Plan>();
    const files = new Set([root]);
    for (const file of files) {
      if (this.nodes.get(file)?.revision === this.revision) continue;
      const source = this.sources.get(file);
      if (source) plans.set(file, this.plan(source));
      else this.nodes.delete(file);
      for (const target of plans.get(file)?.targets ?? []) if (target !== undefined) files.add(target);
    }
    return plans;
  }

  private plan(source: SourceFile): Plan {
    const folders = this.library.holds(source.file) ? [] : [rootOf(source) ?? [], this.searchPath].flat();
    const sought: string[] = [];
    const find = ({ name }: ImportRequest): string | undefined => {
      // The checker and the evaluator rely on our Prelude, so no file can stand in for it.
      if (name === preludeName || name === '') return undefined;
      const candidates = folders.flatMap((folder) =>
        extensions.map((ending) => join(folder, ...name.split('.')) + ending));
      let misnamed: string | undefined;
      for (const candidate of candidates) {
        sought.push(candidate);
        const found = this.sources.get(candidate);
        if (found && answersTo(found, name)) return candidate;
        misnamed ??= found?.file;
      }
      return this.library.moduleNames.includes(name) ? undefined : misnamed;
    };
    return { source, targets: source.imports.map(find), sought };
  }

  private build({ source, targets }: Plan, follow: (target: string) => Found): SourceModule {
    const links = linkImports(
      source,
      targets.map((target) => (target === undefined ? undefined : follow(target))),
      this.library,
    );
    const previous = this.nodes.get(source.file)?.module;
    if (previous?.source === source && sameLinks(previous.links, links)) return previous;
    return new SourceModule(source, links, this.library, previous);
  }
}

interface Node {
  readonly module: SourceModule;
  /** The files that its imports looked for, found or not. */
  readonly sought: readonly string[];
  /** When it was last seen to be up to date. */
  readonly revision: number;
}

interface Plan extends Pick<Node, 'sought'> {
  readonly source: SourceFile;
  /** For each import, the user's file that it means, if any. */
  readonly targets: readonly (string | undefined)[];
}

const extensions = ['.curry', '.lcurry'];

/** A shortest one, with both ends. There must be one. */
function pathBetween(start: string, end: string, successorsOf: (file: string) => string[]): string[] {
  const predecessors = new Map<string, string | undefined>([[start, undefined]]);
  for (const file of predecessors.keys()) {
    for (const next of successorsOf(file)) if (!predecessors.has(next)) predecessors.set(next, file);
  }
  const path: string[] = [];
  for (let file: string | undefined = end; file !== undefined; file = predecessors.get(file)) path.push(file);
  return path.reverse();
}
