import { setFlagsFromString } from 'node:v8';

/**
 * Adapts V8 to goals. The flags hold for the whole process, and a thread that starts after they are set starts more
 * slowly. So they are set from inside the worker.
 */
export function tuneEngine(): void {
  // While the young generation is small, cells grow old early, and then keep dead lists alive; see `StreamCollector`.
  setFlagsFromString('--semi-space-growth-factor=8');
  // Node.js 20 optimises so early that its compiler threads take the cores from a short goal. Later ones lack the flag.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=300000');
}
