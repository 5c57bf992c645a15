/**
 * The functions that the library may declare `external`, with their arities. Primitives ignore dictionaries.
 * Those on numbers, characters and strings evaluate their arguments and suspend on a free variable.
 */
export const primitiveArities = {
  failed: 0, // a
  error: 1, // String -> a
  seq: 2, // a -> b -> b; a free variable counts as evaluated
  ensureNotFree: 1, // a -> a
  primNormalForm: 1, // a -> a
  primGroundNormalForm: 1, // a -> a
  primTrace: 2, // String -> a -> a

  '=:=': 2, // a -> a -> Bool
  '=:<=': 2, // a -> a -> Bool; matches a functional pattern, on the left
  '&': 2, // Bool -> Bool -> Bool; concurrent

  // These three make outside what reaches their argument through a variable. The lists are lazy.
  findall: 1, // a -> [a]
  primHasValue: 1, // a -> Bool; stops at the first head normal form
  primSetValues: 1, // a -> [a]; `findall`, for modules other than the Prelude
  primAllValues: 1, // a -> [a]; encapsulates every choice not yet made, wherever it was written

  primIntAdd: 2, primIntSubtract: 2, primIntMultiply: 2,
  primIntDiv: 2, primIntMod: 2, primIntQuot: 2, primIntRem: 2,
  primIntEqual: 2, primIntLess: 2, primIntLessEqual: 2,
  primIntToFloat: 1, primShowInt: 1,

  primFloatAdd: 2, primFloatSubtract: 2, primFloatMultiply: 2, primFloatDivide: 2, primFloatPower: 2,
  primFloatEqual: 2, primFloatLess: 2, primFloatLessEqual: 2,
  primFloatNegate: 1, primFloatTruncate: 1, primFloatRound: 1, primShowFloat: 1,
  primReadFloat: 1, // String -> Float, for a well-formed literal
  primExp: 1, primLog: 1, primSqrt: 1,
  primSin: 1, primCos: 1, primTan: 1, primAsin: 1, primAcos: 1, primAtan: 1,
  primSinh: 1, primCosh: 1, primTanh: 1, primAsinh: 1, primAcosh: 1, primAtanh: 1,

  primOrd: 1, primChr: 1, primCharEqual: 2, primCharLessEqual: 2,

  primReturnIO: 1, // a -> IO a
  primBindIO: 2, // IO a -> (a -> IO b) -> IO b
  primPutStr: 1, // String -> IO ()
  primGetChar: 0, // IO Char; an error at the end of input
  primIsEndOfInput: 0, // IO Bool
  primReadFile: 1, // String -> IO String
  primWriteFile: 2, // String -> String -> IO ()
  primAppendFile: 2, // String -> String -> IO ()
  primGetArgs: 0, // IO [String]
  primGetEnv: 1, // String -> IO String
  primReadClock: 0, // IO Int
  primNewRef: 1, // a -> IO (IORef a); the content stays unevaluated
  primReadRef: 1, // IORef a -> IO a
  primWriteRef: 2, // IORef a -> a -> IO ()
  primThrow: 2, // Int -> String -> IO a; the kind (0 IO, 1 user, 2 failure, 3 nondeterminism) and the message
  primCatch: 2, // IO a -> (Int -> String -> IO a) -> IO a; `error` is a user error
} as const;

export type PrimitiveName = keyof typeof primitiveArities;
