import type { ResolvedItem } from '../names/index.js';
import type { Item } from '../syntax/index.js';
import { itemsOf } from '../types/units.js';
import { largeTuplePart } from './built-in-instances.js';
import { keyOf, ModuleCode, type SourceModule } from './module-code.js';
import type { Part, PartCode } from './parts.js';

/** An item whose errors keep a goal from running. */
export interface Blocker {
  readonly module: string;
  readonly item: Item;
}

/** Gathers the parts of the user's modules that a goal needs, and the errors among them. */
export class Reach {
  /** Each part with its module. */
  readonly parts = new Map<Part, SourceModule>();
  readonly blockers = new Map<Item, Blocker>();
  /** Set if something is missing whose error lies elsewhere, as in an import that failed. */
  incomplete = false;
  private readonly keys = new Set<string>();
  private readonly unvisited: Part[] = [];
  private readonly unlowered: Part[] = [];

  /** The goal's own module comes first. */
  constructor(private readonly modules: readonly SourceModule[], private readonly goal: ResolvedItem) {}

  get isBlocked(): boolean {
    return this.blockers.size > 0 || this.incomplete;
  }

  has(key: string): boolean {
    return this.keys.has(key);
  }

  addPart(part: Part, module: SourceModule): void {
    if (this.parts.has(part)) return;
    this.parts.set(part, module);
    this.unvisited.push(part);
  }

  addItem(item: ResolvedItem, module: SourceModule): void {
    if (module.hasError(item.syntax)) this.block(item.syntax, module);
    else if (item.faulty) this.incomplete = true;
    for (const symbol of item.uses) {
      this.addKey(keyOf(symbol));
      this.incomplete ||= symbol.broken === true;
    }
  }

  addReferences({ references = new Set(), lacksInstance = false }: PartCode): void {
    this.incomplete ||= lacksInstance;
    for (const name of references) this.addKey(name);
  }

  block(item: Item, module: SourceModule): void {
    this.blockers.set(item, { module: module.typed.resolved.name, item });
  }

  /** Follows all that was added. A part is lowered, to find its instances, only once all that it names is sound. */
  complete(): void {
    for (;;) {
      for (let part = this.unvisited.pop(); part; part = this.unvisited.pop()) {
        for (const item of itemsOf(part)) this.addItem(item, this.parts.get(part)!);
        this.unlowered.push(part);
      }
      const part = this.isBlocked ? undefined : this.unlowered.pop();
      if (!part) return;
      this.addReferences(ModuleCode.of(this.parts.get(part)!).codeOf(part));
    }
  }

  /** What no module here has is the library's. */
  private addKey(key: string): void {
    if (this.keys.has(key)) return;
    this.keys.add(key);
    for (const module of this.modules) {
      const part = ModuleCode.of(module).partFor(key);
      if (part) return this.addPart(part, module);
    }
    const part = largeTuplePart(key, this.goal);
    if (part) this.addPart(part, this.modules[0]);
  }
}
