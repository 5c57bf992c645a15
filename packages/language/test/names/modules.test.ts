import assert from 'node:assert/strict';
import { analyse, check, checkFix, pathOf, workspaceWith } from '../support/fixtures.js';

const shapes = {
  'Shapes.curry': `
    module Shapes (Shape (Dot, Box, side), Opaque, area, (<+>)) where
    infixr 5 <+>
    data Shape = Dot | Box { side :: Int } | Secret
    data Opaque = Opaque
    area _ = hidden
    hidden = 1
    x <+> xs = x : xs
  `,
};

describe('imports', () => {
  it('bring what is exported, with its fixity', () => {
    check(`
      import Shapes
      f :: Opaque -> [Int]
      f _ = area Dot <+> Shapes.side (Box 1) <+> [«unknown-name:hidden», area «unknown-name:Secret»]
    `, shapes);
  });

  it('honour lists, `hiding`, `qualified` and `as`', () => {
    check('import Shapes (Shape (Dot), «not-exported:hidden»)\nf = (Dot, «unknown-name:Box»)', shapes);
    check('import Shapes hiding (area)\nf = «unknown-name:area» Dot', shapes);
    check('import qualified Shapes as S\nf = (S.Dot, «unknown-name:Dot», «unknown-name:Shapes.Dot»)', shapes);
    check('import Prelude hiding (map)\nf = («unknown-name:map», Prelude.map)');
  });

  it('are named where they, or an export list, leave out what is used', () => {
    const messages = text => check(text, shapes).map(({ message }) => message);
    assert.deepEqual(messages('import Shapes (Shape)\nf = («unknown-name:Dot», «unknown-name:Secret»)'), [
      '`Dot` is not defined. The import of `Shapes` leaves it out.',
      '`Secret` is not defined. `Shapes` exports `Shape` without it.',
    ]);
    const [{ fixes }] = check('import Shapes (Shape)\nf = «unknown-name:area»', shapes);
    assert.equal(fixes[0].edits[0].text, ', area');
  });

  it('take nothing that our library lacks for a misspelling', () => {
    const found = check(`
      import System.Environment («not-exported:setEnv»)
      import System.IO
      f = «unknown-name:hSeek»
    `);
    assert.deepEqual(found.map(({ message, fixes }) => [message, fixes]), [
      ["CoCurry's `System.Environment` lacks `setEnv`.", []],
      ["CoCurry's `System.IO` lacks `hSeek`.", []],
    ]);
    check('import «unsupported-library:Unsafe»\nimport «missing-module:IO»');
  });

  it('clash only where a name is used, and not with themselves', () => {
    const files = { ...shapes, 'Other.curry': 'area = 2', 'All.curry': 'module All (module Shapes) where\nimport Shapes' };
    check('import Shapes\nimport Other\nf = Dot', files);
    check('import Shapes\nimport All\nf = area Dot', files);
    const [ambiguous] = check('import Shapes\nimport Other\nf = «ambiguous-name:area»', files);
    assert.deepEqual(ambiguous.fixes.map(({ edits }) => edits[0].text), ['Shapes.area', 'Other.area']);
  });

  it('may bring a name that only our library adds to the Prelude', () => {
    check('import Mine\nf = cycle + 1', { 'Mine.curry': 'cycle = 1' });
  });

  it('start from the root of a hierarchical name, and find literate files', () => {
    const files = { 'A/C.lcurry': 'Prose.\n\n> module A.C where\n> c = 1', 'Top.curry': 'top = 2' };
    check('module A.B where\nimport A.C\nimport Top\nb = c + top', files, 'A/B.curry');
  });

  it('pass over a file that holds another module', () => {
    check('module A.Top where\nimport Top\nb = top', { 'Top.curry': 'top = 2' }, 'A/Top.curry');
    check('import Numeric\nb = readHex', { 'Numeric.curry': 'module Other where' });
  });

  it('look beside the file, then on the search path, then in the library', () => {
    const files = { 'M.curry': 'import N\nimport Data.Char\nimport Data.List', 'N.curry': '', 'lib/N.curry': '', 'lib/Data/Char.curry': '' };
    const { workspace } = workspaceWith(files, ['lib']);
    const analysis = workspace.analyse(pathOf('M.curry'));
    assert.equal(analysis.fileOfModule('N'), pathOf('N.curry'));
    assert.equal(analysis.fileOfModule('Data.Char'), pathOf('lib/Data/Char.curry'));
    assert.ok(workspace.isLibraryFile(analysis.fileOfModule('Data.List')));
  });
});

describe('an import that fails', () => {
  const user = '\nf :: Term -> Int\nf (Node x) = solve x =# 1 +# other\nf Leaf = 0\ndata T = T Doc deriving Show\n?- solve xs';

  it('is one error, whatever uses it', () => {
    check(`import «missing-module:Nowhere»${user}`);
    check(`import «unsupported-library:CLP.FD»${user}`);
    check(`import «import-cycle:Main»${user}`);
  });

  it('excuses only the names that it could have brought', () => {
    check('import qualified «missing-module:Nowhere» as N\nf = N.g «unknown-name:h»');
    check('import «missing-module:Nowhere» (g)\nf = g «unknown-name:h»');
  });

  it('offers the present name of a library module', () => {
    checkFix('import List', /Change/, 'import Data.List');
  });

  it('names a cycle, in the same way from whichever file one starts', () => {
    const files = { 'A.curry': 'import B\na = b', 'B.curry': 'import C\nb = c', 'C.curry': 'import A\nc = a' };
    for (const start of Object.keys(files)) {
      const { workspace } = workspaceWith(files);
      workspace.analyse(pathOf(start));
      const messages = workspace.analyse(pathOf('B.curry')).diagnostics.map(({ message }) => message);
      assert.equal(messages.length, 1);
      assert.match(messages[0], /B → C → A → B/);
    }
  });

  it('says where the imported module has its error', () => {
    const files = { 'A.curry': 'import B', 'B.curry': 'good = 1\nbad = nothing' };
    const [error] = check('import «broken-import:A»\nimport B\nf = good + bad', files);
    assert.deepEqual(error.related.map(({ file, range }) => [file, range.start.line]), [[pathOf('B.curry'), 1]]);
  });

  it('refuses a module of another name, and two modules of one name', () => {
    check('import «broken-import:A»', { 'A.curry': 'module B where' });
    check('import Data.List\nimport «broken-import:Test.Prop»', { 'Data/List.curry': 'module Data.List where' });
  });
});

describe('exports', () => {
  it('must be in scope and of the right form', () => {
    check(`
      module Main («unknown-name:nope», module «invalid-export:Data.List», «invalid-export:A», T («invalid-export:B»),
                   «invalid-export:S» (..), Prelude.not, «invalid-export:Main.not») where
      data T = A
      type S = T
      not = A
    `);
  });

  it('of a broken type still reach the importers', () => {
    const files = { 'A.curry': 'data T = X | Y (', 'B.curry': 'module B (T (..)) where\nimport A' };
    assert.deepEqual(analyse('import B\nf = X', files).diagnostics.map(({ code }) => code), ['broken-import']);
  });
});
