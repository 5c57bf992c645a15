import type { Readable } from 'node:stream';

/** Gives an IO goal its next line. `prompt` is what the goal has printed since its last line break. */
export type Input = (prompt?: string) => Promise<string | undefined>;

/** Lines of input, each with its line break, for whoever asks next: the prompt or an IO goal. */
export class LineQueue {
  private lines: string[] = [];
  private taken = 0;
  private hasEnded = false;
  private waiter?: (line: string | undefined) => void;

  /** `onDemand` is told whether somebody waits for a line. */
  constructor(private readonly onDemand: (isWaiting: boolean) => void = () => undefined) {}

  /** Undefined at the end of input. An earlier request that is still open is dropped, as its goal was cancelled. */
  next(): Promise<string | undefined> {
    return new Promise(resolve => {
      this.waiter = resolve;
      this.serve();
    });
  }

  add(lines: readonly string[]): void {
    this.lines = this.lines.slice(this.taken).concat(lines);
    this.taken = 0;
    this.serve();
  }

  end(): void {
    this.hasEnded = true;
    this.serve();
  }

  private serve(): void {
    const hasLine = this.taken < this.lines.length;
    if (this.waiter !== undefined && (hasLine || this.hasEnded)) {
      this.waiter(hasLine ? this.lines[this.taken++] : undefined);
      this.waiter = undefined;
    }
    this.onDemand(this.waiter !== undefined);
  }
}

/** Reads a stream no further than it is asked to. */
export function readLines(stream: Readable): LineQueue {
  const queue = new LineQueue(isWaiting => isWaiting ? stream.resume() : stream.pause());
  let unfinished = '';
  stream.setEncoding('utf8').pause();
  stream.on('data', (chunk: string) => {
    const lines = chunk.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    queue.add(lines.map(line => `${line}\n`));
  });
  const end = (): void => {
    if (unfinished !== '') queue.add([unfinished]);
    queue.end();
  };
  stream.on('end', end).on('error', end);
  return queue;
}
