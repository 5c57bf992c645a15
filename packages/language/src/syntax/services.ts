import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  type DefaultSharedCoreModuleContext,
  EmptyFileSystem,
  inject,
  type LangiumCoreServices,
  type LangiumSharedCoreServices,
  type Module,
  type PartialLangiumCoreServices,
} from 'langium';
import { CurryGeneratedModule, CurryGeneratedSharedModule } from '../generated/module.js';
import { CurryLexer } from './lexing/curry-lexer.js';
import { expectations } from './parsing/expectations.js';

export { CurryGeneratedModule, CurryGeneratedSharedModule };

export type CurryServices = LangiumCoreServices & { parser: { Lexer: CurryLexer } };

/** What replaces Langium's defaults. Its parser reads one top-level item; `parseFile` reads a file. */
export const CurryModule: Module<CurryServices, PartialLangiumCoreServices & { parser: { Lexer: CurryLexer } }> = {
  parser: {
    Lexer: () => new CurryLexer(),
    ParserErrorMessageProvider: () => expectations,
    ValueConverter: () => ({ convert: (text: string) => text }),
  },
};

/** The Langium services of the language, without those of a language server. */
export function createCurryServices(context: DefaultSharedCoreModuleContext = EmptyFileSystem): {
  shared: LangiumSharedCoreServices;
  curry: CurryServices;
} {
  const shared = inject(createDefaultSharedCoreModule(context), CurryGeneratedSharedModule);
  const curry = inject(createDefaultCoreModule({ shared }), CurryGeneratedModule, CurryModule);
  shared.ServiceRegistry.register(curry);
  return { shared, curry };
}
