import type { Host } from './outcome.js';

/** So many reads are recorded. A replay does not get much further than that anyway. */
const MAX_READS = 100_000;

/** Passes all on to a host, and notes what was read, so that the goal can run again without touching the world. */
export class Recording implements Host {
  private readonly reads: { result?: unknown; error?: unknown }[] = [];

  constructor(private readonly host: Host) {}

  get programArguments(): readonly string[] {
    return this.host.programArguments;
  }

  answer: Host['answer'] = answer => this.host.answer(answer);
  interruption: Host['interruption'] = () => this.host.interruption();
  write: Host['write'] = text => this.host.write(text);
  debug: Host['debug'] = text => this.host.debug(text);
  readCharacter: Host['readCharacter'] = () => this.record(() => this.host.readCharacter());
  readClock: Host['readClock'] = () => this.record(() => this.host.readClock());
  readVariable: Host['readVariable'] = name => this.record(() => this.host.readVariable(name));
  readFile: Host['readFile'] = path => this.record(() => this.host.readFile(path));
  writeFile: Host['writeFile'] = (path, text, append) => this.record(() => this.host.writeFile(path, text, append));

  replay(interruption: Host['interruption']): Host {
    const reads = this.reads.values();
    const next = <Result>(): Result | undefined => {
      const { result, error } = reads.next().value ?? {};
      if (error !== undefined) throw error;
      return result as Result | undefined;
    };
    const nextText = (): string => next() ?? '';
    const ignore = (): void => {};
    return {
      answer: ignore, write: ignore, debug: ignore, interruption, programArguments: this.programArguments,
      readCharacter: next, readClock: () => next() ?? 0, readVariable: nextText, readFile: nextText,
      writeFile: next,
    };
  }

  private record<Result>(access: () => Result): Result {
    const read: typeof this.reads[number] = {};
    if (this.reads.length < MAX_READS) this.reads.push(read);
    try {
      return read.result = access();
    } catch (error) {
      throw read.error = error;
    }
  }
}
