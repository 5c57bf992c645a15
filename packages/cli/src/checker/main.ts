import { parentPort } from 'node:worker_threads';
import { WrongCall } from '../exit.js';
import { Checker } from './checker.js';
import type { Call, Return } from './thread.js';

/** The entry of the checker's thread, which answers calls in order. */

const checker = new Checker();

parentPort!.on('message', ({ method, args }: Call) => {
  const reply = (message: Return): void => parentPort!.postMessage(message);
  try {
    reply({ result: Reflect.apply(checker[method], checker, args) });
  } catch (error) {
    reply(error instanceof WrongCall ? { wrongCall: error.message } : { error });
  }
});
