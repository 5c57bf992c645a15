import { type Analysis, itemAt, type Name, type Span, type TopDeclaration } from '@cocurry/language';

export interface ModuleMention extends Span {
  readonly module: string;
}

/** The module that is named at `offset`, in an import or the header. */
export function moduleAt(analysis: Analysis, offset: number): ModuleMention | undefined {
  const placed = itemAt(analysis.parsed, offset);
  if (!placed) return undefined;
  const { declaration } = placed.item;
  const name = moduleNamesIn(declaration)
    .find(({ start, end }) => placed.offset + start <= offset && offset <= placed.offset + end);
  if (!name) return undefined;
  const module = declaration.kind === 'import' ? declaration.module.text : name.text;
  return { module, start: placed.offset + name.start, end: placed.offset + name.end };
}

export function moduleNamesIn(declaration: TopDeclaration): Name[] {
  switch (declaration.kind) {
    case 'import':
      return declaration.alias ? [declaration.module, declaration.alias] : [declaration.module];
    case 'module-header': {
      const passedOn = declaration.exports?.filter(({ kind }) => kind === 'module-export') ?? [];
      return [declaration.name, ...passedOn.map(({ name }) => name)];
    }
    default:
      return [];
  }
}
