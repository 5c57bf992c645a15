import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { World } from '../job.js';
import type { Reply, Signals } from '../protocol.js';

const maxCapturedLength = 100_000;
/** With so many replies unread, text is gathered into larger pieces. */
const busyReplies = 64;
const maxPieceLength = 65_536;
/** With so many replies unread, the worker waits, so that no goal can flood the main thread. */
const maxReplies = 128;

/** One job's line to the main thread. */
export class Channel {
  private unsent?: { kind: 'output' | 'debug'; text: string };
  private readonly room: { output: number; debug: number };

  constructor(
    private readonly port: MessagePort,
    private readonly input: MessagePort,
    private readonly signals: Signals,
    world: World,
  ) {
    const room = world.output === 'captured' ? maxCapturedLength : Infinity;
    this.room = { output: room, debug: room };
    // A cancelled job may have left its input behind.
    while (receiveMessageOnPort(input) !== undefined);
  }

  send(reply: Reply): void {
    this.flush();
    this.post(reply);
  }

  write(kind: 'output' | 'debug', text: string): void {
    const room = this.room[kind];
    if (room < 0) return;
    this.room[kind] -= text.length;
    if (this.unsent?.kind !== kind) this.flush();
    this.unsent ??= { kind, text: '' };
    this.unsent.text += text.length > room ? `${text.slice(0, room)}\n… (the rest of the output is left out)\n` : text;
    if (this.signals.unread < busyReplies || this.unsent.text.length > maxPieceLength) this.flush();
  }

  flush(): void {
    if (this.unsent !== undefined) this.post(this.unsent);
    this.unsent = undefined;
  }

  /** Blocks until there is more input. Undefined at its end, and when the job is cancelled. */
  read(): string | undefined {
    this.send({ kind: 'read' });
    let received: { message: string | undefined } | undefined;
    this.signals.waitUntil(() => (received = receiveMessageOnPort(this.input)) !== undefined);
    return received?.message;
  }

  private post(reply: Reply): void {
    this.signals.waitUntil(() => this.signals.unread < maxReplies);
    this.port.postMessage(reply);
    this.signals.countSent();
  }
}
