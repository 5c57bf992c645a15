export const exitCodes = {
  ran: 0,
  programError: 1,
  wrongCall: 2,
  /** A fault of ours. */
  internalError: 70,
  interrupted: 130,
} as const;

/** The command cannot be carried out as it was given. The message says why. */
export class WrongCall extends Error {}
