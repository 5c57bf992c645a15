import { Worker } from 'node:worker_threads';

/** Well above what the deepest nesting that the parser accepts needs. Only the part in use takes memory. */
const STACK_MEGABYTES = 64;
/**
 * Twenty times what a file of 20,000 lines keeps. Under a limit of 2 GB or more, V8 lets garbage grow to three times
 * the live data before it collects; under this one, to about half of it.
 */
const HEAP_MEGABYTES = 1024;
/** Half of V8's default. It saves about 20 MB, and checking is no slower. */
const YOUNG_MEGABYTES = 24;
/** How long the server may take to notice that the client has gone. */
const GRACE_MILLISECONDS = 1000;

/**
 * Runs the server in a thread, since that is the one way to get a large stack however Node was started. The main
 * thread only passes messages on, so it can end the process when the client goes, even if the server is busy.
 */
export function launchServerThread(entry: URL): void {
  const usesIpc = process.argv.includes('--node-ipc');
  const thread = new Worker(entry, {
    argv: [usesIpc ? '--node-ipc' : '--stdio'],
    stdin: !usesIpc,
    resourceLimits: {
      stackSizeMb: STACK_MEGABYTES,
      maxOldGenerationSizeMb: HEAP_MEGABYTES,
      maxYoungGenerationSizeMb: YOUNG_MEGABYTES,
    },
  });
  thread.on('error', (error) => console.error(`The CoCurry language server stopped: ${error.stack}`));
  thread.on('exit', (code) => process.exit(code));

  const exitSoon = (): void => void setTimeout(() => process.exit(1), GRACE_MILLISECONDS);
  if (thread.stdin) {
    process.stdin.on('end', exitSoon).on('error', exitSoon).pipe(thread.stdin);
    process.stdout.on('error', exitSoon);
  } else {
    process.on('message', (message) => thread.postMessage(message));
    process.on('disconnect', () => process.exit(1));
    thread.on('message', (message) => process.send?.(message));
  }
}
