import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { TestClient } from '../../packages/server/test/support/client.js';

/** Does the work with a server of its own. */
export async function withServer<Result>(
  work: (client: TestClient) => Promise<Result>,
  settings?: unknown,
): Promise<Result> {
  const client = await TestClient.start({ settings });
  try {
    return await work(client);
  } finally {
    await client.stop();
  }
}

/** The resident memory of the server's whole process. Only Linux knows the peak; elsewhere it is the current size. */
export function megabytesOf({ process: { pid } }: TestClient, when: 'now' | 'peak'): number {
  const status = `/proc/${pid}/status`;
  const kilobytes = existsSync(status)
    ? (when === 'peak' ? /VmHWM:\s*(\d+)/ : /VmRSS:\s*(\d+)/).exec(readFileSync(status, 'utf8'))?.[1]
    : execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' });
  return Number(kilobytes) / 1024;
}
