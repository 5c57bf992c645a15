// The entry of dist/server.cjs: loading it starts the server. It loads itself a second time, as the server's thread.
import { isMainThread } from 'node:worker_threads';
import { launchServerThread } from './server/launch.js';

if (isMainThread) launchServerThread(new URL(import.meta.url));
else void import('./server/start.js').then(({ startServer }) => startServer());
