import { spawnSync } from 'node:child_process';
import { measureCommand } from './command.mjs';

/** The peers stop on the size of a step, which leaves an error well above their epsilon. */
const AGREEMENT = 1e-5;
/** Their own limits would end a slow iteration early. */
const ITERATIONS = '1000000';
const PATIENCE_SECONDS = 1200;

/** `least` is how many times as fast we mean to be, in the geometric mean. */
export const PEERS = [
  {
    name: 'DSPN-Tool',
    binary: process.env.SEMIFLOW_DSPN_TOOL,
    least: 5,
    ending: '.net',
    settings: ['-new-trg', '-trg'],
    argumentsOf: (stem, place, setting) => [
      ...['-load', stem, '-measure', 'mean', `E{#${place}}`, setting],
      ...['-epsilon', '1e-9', '-max-iters', ITERATIONS, '-s'],
    ],
    result: /^MEASURE: mean: .* = (\S+)$/m,
  },
  {
    name: 'PRISM',
    binary: process.env.SEMIFLOW_PRISM,
    least: 2,
    ending: '.prism',
    settings: ['-gs', '-bgs'],
    // The exported property divides by the time in tangible states: a second solution, for a change below 1e-6.
    argumentsOf: (stem, place, setting) => [
      ...[`${stem}.prism`, '-pf', `R{"${place}"}=? [ S ]`],
      ...['-sparse', '-epsilon', '1e-9', '-maxiters', ITERATIONS, setting],
    ],
    result: /^Result: (\S+)/m,
  },
];

/** Exports `stem`.json, and times the whole process at the fastest setting that finds `wanted` tokens in `place`. */
export function measurePeer({ name, binary, ending, settings, argumentsOf, result }, stem, place, wanted) {
  measureCommand(['convert', `${stem}.json`, stem + ending]);
  const failures = [];
  let best = { seconds: PATIENCE_SECONDS };
  for (const setting of settings) {
    const start = performance.now();
    const { stdout, stderr, error } = spawnSync(binary, argumentsOf(stem, place, setting), {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      // A setting that has already lost need not finish.
      timeout: Math.ceil(1000 * best.seconds),
      killSignal: 'SIGKILL',
    });
    const seconds = (performance.now() - start) / 1000;
    const found = error ? undefined : result.exec(stdout)?.[1];
    const difference = Math.abs(Number(found) / wanted - 1);
    if (difference <= AGREEMENT) best = seconds < best.seconds ? { seconds, setting, difference } : best;
    else failures.push(`${setting}: ${error?.message ?? found ?? (stdout + stderr).trim().slice(-300)}`);
  }
  if (!best.setting) throw new Error(`${name} did not find ${wanted} tokens in ${place}.\n${failures.join('\n')}`);
  return best;
}
