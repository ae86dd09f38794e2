import { spawnSync } from 'node:child_process';

export const SEMIFLOW = 'dist/cli/semiflow.js';

/** Runs the built command once, and measures the whole process. */
export function measureCommand(args) {
  const probe = new URL('reportUsage.mjs', import.meta.url).href;
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--import', probe, SEMIFLOW, ...args, '--json'], {
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`semiflow ${args.join(' ')} failed: ${output[1]}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(output[3]);
  return {
    answer: JSON.parse(output[1]),
    seconds,
    processorSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: (maxRSS * 1024) / 1e6,
  };
}
