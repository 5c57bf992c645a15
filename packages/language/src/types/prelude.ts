/** The classes of the Prelude that the language itself relies on. */
export const classes = {
  data: 'Prelude.Data',
  eq: 'Prelude.Eq',
  ord: 'Prelude.Ord',
  show: 'Prelude.Show',
  read: 'Prelude.Read',
  enum: 'Prelude.Enum',
  bounded: 'Prelude.Bounded',
  num: 'Prelude.Num',
  integral: 'Prelude.Integral',
  fractional: 'Prelude.Fractional',
  monad: 'Prelude.Monad',
  monadFail: 'Prelude.MonadFail',
  /** Stands for a class whose error is already reported. It implies every class, and every type has it. */
  unknown: '?',
} as const;

export const ioTypeName = 'Prelude.IO';

/** The name of a type or class without its module. */
export function shortName(id: string): string {
  return id.slice(id.lastIndexOf('.') + 1);
}
