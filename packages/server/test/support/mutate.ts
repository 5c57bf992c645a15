import fc from 'fast-check';

const fragments = [
  '(', ')', '[', ']', '{', '}', '"', "'", '`', '\\', '{-', '-}', '--', '{-#', '->', '~>', '?-', '::', '=>', '=', '|', ',',
  ';', '.', '..', '@', '_', ' where ', ' let ', ' in ', ' case ', ' of ', ' do ', ' if ', ' free', 'import ', 'module ',
  'data ', 'class ', 'instance ', ' deriving ', 'infixl ', '\n', '\n  ', '\r', '\t', '\0', '\u00a0', '😀', '\ud83d', '→', '“',
  ' constructor ', ' __proto__ ', 'M.', '0x', '1e',
];

/** A text after a few slips, with the offset of the last of them. */
export function arbitraryMutation(text: string): fc.Arbitrary<{ text: string; offset: number }> {
  const offset = fc.noBias(fc.nat(text.length));
  const excerpt = fc.tuple(offset, fc.nat(60)).map(([start, length]) => text.slice(start, start + length));
  const slip = fc.record({
    start: offset,
    removed: fc.constantFrom(0, 0, 0, 1, 1, 2, 5, 20, 200),
    inserted: fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...fragments) }, fc.constant(''), excerpt),
  });
  return fc.array(slip, { minLength: 1, maxLength: 5 }).map((slips) => slips.reduce(
    (mutated, { start, removed, inserted }) => {
      const before = mutated.text.slice(0, start) + inserted;
      return { text: before + mutated.text.slice(start + removed), offset: before.length };
    },
    { text, offset: 0 },
  ));
}
