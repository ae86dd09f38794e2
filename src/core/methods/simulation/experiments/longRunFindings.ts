import { describeMarking } from '../../../net/model.ts';
import { GROUPS, meanOfGroups, sampleOf, UNSEEN } from '../../../numerics/statistics/intervals.ts';
import { formatCount, formatNumber, listNames } from '../../../text.ts';
import type { Findings } from '../results.ts';
import type { Runner } from '../runner.ts';
import { WINDOWS } from '../runs/longRuns.ts';
import type { LongRun } from './longRun.ts';
import type { Windows } from './windows.ts';

/** From the first half of the runs to the second, in standard errors: the results themselves are on the move. */
const STILL_MOVING = 2;

/** What the long runs say. At the end, `refusal` tells why that is no answer, if it is none. */
export function longRunFindings(experiment: LongRun, runner: Runner, isFinal: boolean): Findings {
  const { columns, foresight } = runner;
  const { drifting, growth, slow, hasFates } = experiment;
  const windows = experiment.windows as Windows;
  const runs = GROUPS * windows.runs;
  const rising = growth.isDraining(drifting) ? [] : growth.rising(drifting);
  const growing = [...new Set([...experiment.growing, ...rising])];
  const moving = [...drifting].flatMap(([column, { lateScore }]) =>
    isFinal && Math.abs(lateScore) > STILL_MOVING ? [column] : [],
  );
  // An unseen event is taken to last no longer than the slowest delay, or the whole run.
  const longestStay = slow.length ? Infinity : runner.means.reduce((a, b) => Math.max(a, b), 0) || experiment.warmUp;
  const unseenShare = UNSEEN * Math.min(1 / runs, longestStay / windows.time);
  const unseenFate = hasFates ? UNSEEN / runs : 0;

  const lengthOfRun = formatNumber(experiment.warmUp * (1 + 2 * WINDOWS.half), 2);
  const unsettled = moving.filter((column) => !experiment.follows(column, growing));
  const refusal = () => {
    if (windows.late > runs / 100) {
      return `In runs of ${lengthOfRun} units of time the net was still dying, or had yet to reach the markings in which it ends.`;
    }
    if (!unsettled.length || growing.length) return undefined;
    return `${listNames(namesOf(runner, unsettled))} had not settled in runs of ${lengthOfRun} units of time.`;
  };
  return {
    histograms: windows.histograms,
    mean: (column) => meanOfGroups(windows.means(column)),
    sample(column) {
      if (experiment.follows(column, growing)) return { reason: 'it keeps growing' };
      if (moving.includes(column)) return { reason: 'it had not settled when the simulation ended' };
      const range = foresight.lasting[column];
      const means = windows.means(column);
      const mean = meanOfGroups(means);
      const unseen = column >= columns.firings ? UNSEEN / windows.time : unseenShare * Math.max(1, Math.abs(mean));
      const room = [mean - range.least, range.most - mean].map((gap) => (gap < Infinity ? gap : Math.abs(mean)));
      return sampleOf(means, range, unseen, [unseenFate * Math.max(0, room[0]), unseenFate * Math.max(0, room[1])]);
    },
    refusal: isFinal ? refusal() : undefined,
    timeToDeadlock: windows.deaths
      ? { mean: windows.deaths < runs ? Infinity : windows.lifetimes / runs, probability: windows.deaths / runs }
      : undefined,
    warnings: [
      ...growthWarnings(experiment, runner, isFinal ? growing : experiment.growing),
      ...(isFinal ? [...fateWarnings(experiment, runner), ...doubts(experiment, runner, lengthOfRun, growing)] : []),
    ],
  };
}

/** The places, transitions and measures that the columns belong to. */
function namesOf({ columns, simulator }: Runner, list: number[]): string[] {
  const { places, transitions, measures } = simulator.model;
  const nameOf = (column: number) => {
    if (column < columns.operands) return [...places, ...transitions][column].name;
    if (column >= columns.firings) return transitions[column - columns.firings].name;
    return measures.find(({ terms }) => terms.includes(columns.terms[column - columns.operands]))?.name ?? '';
  };
  return [...new Set(list.map(nameOf))];
}

function growthWarnings({ drifting, windows }: LongRun, runner: Runner, growing: number[]): string[] {
  if (!growing.length || !windows) return [];
  const names = listNames(namesOf(runner, growing));
  if (growing.length > 1) return [`${names} keep growing, so they have no mean.`];
  const { first = 0, second = 0 } = drifting.get(growing[0]) ?? {};
  const rate = (second - first) / ((WINDOWS.half * windows.warmUps) / windows.runs);
  return [`${names} keeps growing, by about ${formatNumber(rate, 2)} tokens per unit of time, so it has no mean.`];
}

function fateWarnings({ windows, hasFates }: LongRun, { foresight, simulator }: Runner): string[] {
  const { deaths, runs } = windows as Windows;
  const { places, transitions } = simulator.model;
  if (deaths === GROUPS * runs && transitions.length) {
    const weighed = hasFates ? ' The long run weighs each dead marking by how often it was reached.' : '';
    return [`The net came to a halt in every run, so every long-run throughput is 0.${weighed}`];
  }
  if (hasFates) {
    const died = deaths ? `: it died in ${formatCount(deaths)} of ${formatCount(GROUPS * runs)} runs` : '';
    return [`The net has several fates${died}. The long run weighs each by how often it was reached.`];
  }
  if (!foresight.deadMarking || deaths) return [];
  return [
    `No run died, but the net halts with ${describeMarking(places, foresight.deadMarking)} if its delays ever let it get there. The results hold only if they never do.`,
  ];
}

function doubts({ slow, isSettled }: LongRun, runner: Runner, lengthOfRun: string, growing: number[]): string[] {
  const names = slow.map((t) => runner.simulator.model.transitions[t].name);
  if (names.length) {
    return [
      `${listNames(names)} ${names.length > 1 ? 'are' : 'is'} too slow for runs of ${lengthOfRun} units of time. The results may describe the net only until ${names.length > 1 ? 'they fire' : 'it fires'}.`,
    ];
  }
  if (isSettled || growing.length) return [];
  return ['The net settles slowly, so the results may still lean toward its initial marking.'];
}
