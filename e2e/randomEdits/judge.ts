// Holds what the page showed against what the built library works out afresh from the file of that moment.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Library from '../../src/cli/library/types.d.ts';
import type { Sighting } from './watch.ts';

type List = 'places' | 'transitions' | 'measures';
type Claim = [about: string, shown: string, right: unknown, holds: boolean];

const library = (): Promise<typeof Library> => import(pathToFileURL(resolve('dist/cli/library.js')).href);
const solutions = new Map<string, Promise<Library.Solution>>();

function solve(file: string, options: Library.SolveOptions = {}): Promise<Library.Solution> {
  const key = file + JSON.stringify(options);
  const solution = solutions.get(key) ?? library().then(({ solve }) => solve(JSON.parse(file), options));
  solutions.set(key, solution);
  return solution;
}

export const isClose = (a: number, b: number, share = 1e-6) =>
  a === b || Math.abs(a - b) <= share * Math.abs(b) + share * 1e-3;

/** `shown` is "value", "[lower, upper]" or both. A number that is not exact is held to its interval. */
function claim(about: string, shown: string, right: Library.Estimate | undefined, isSimulated = false): Claim {
  const [, value, lower = value, upper = value] = shown.match(/^([^ []*) ?(?:\[(.*), (.*)\])?$/) ?? [];
  const widen = (from: number, to: number, isSample: boolean) => {
    const slack = isSample ? 3 * (to - from) + 0.01 : 0;
    return [from - slack, to + slack];
  };
  const [from, to] = widen(Number(lower), Number(upper), isSimulated);
  const isSample = right?.value !== undefined && right.lower !== undefined;
  const [least, most] = widen(Number(right?.lower ?? right?.value), Number(right?.upper ?? right?.value), isSample);
  const holds = (from <= most || isClose(from, most)) && (least <= to || isClose(to, least));
  return [about, shown, right, holds];
}

function estimateCalled(label: string, solution: Library.Solution) {
  const [, prefix, name] = label.match(/^(throughput of |tokens in )?(.*)/) ?? [];
  return solution[prefix ? (prefix === 'tokens in ' ? 'places' : 'transitions') : 'measures'][name];
}

async function listed({ file, rows, kind }: Sighting): Promise<Claim[]> {
  const solution = await solve(file);
  const rightOf = (list: string, name: string) =>
    name === 'Mean time to deadlock' ? { value: solution.timeToDeadlock?.mean } : solution[list as List][name];
  return rows.map(([list, name, shown]) => claim(name, shown, rightOf(list, name), kind === 'Simulated'));
}

/** One row of an exact curve, whose first column is what `ask` takes. */
async function curve({ file, rows, step, kind }: Sighting, ask: (name: string, at: number) => Library.SolveOptions) {
  const [head, ...points] = rows;
  const row = points[step % points.length];
  if (/Simul|Bound|Approx/.test(kind ?? '') || head.includes('error') || !row[1]) return [];
  const solution = await solve(file, ask(head[0], Number(row[0])));
  const columns = head.flatMap((label, at) => (at && row[at] && estimateCalled(label, solution) ? at : []));
  return columns.map((at) => claim(`${head[at]} at ${row[0]}`, row[at], estimateCalled(head[at], solution)));
}

const parametersOf = (file: string) =>
  new Map((JSON.parse(file) as Library.Net).parameters?.map(({ name, value }) => [name, value]));

const swept = async (sighting: Sighting) =>
  parametersOf(sighting.file).has(sighting.rows[0][0]) ? curve(sighting, (name, at) => ({ set: { [name]: at } })) : [];

const CLAIMS: Record<Sighting['where'], (sighting: Sighting) => Promise<Claim[]>> = {
  Results: listed,
  Methods: ({ file, rows }) =>
    Promise.all(
      rows.map(async ([list, name, shown, method]) => {
        // An unstable net has no long run, and may still have bounds.
        const solution = await solve(file).catch(() => solve(file, { method }));
        return claim(`${name} by ${method}`, shown, solution[list as List][name]);
      }),
    ),
  async canvas({ file, rows }) {
    const { places, transitions } = await solve(file);
    return rows
      .filter(([, shown]) => !Number.isNaN(Number(shown)))
      .map(([name, shown]) => {
        const right = places[name] ?? transitions[name];
        return right?.lower === undefined
          ? [name, shown, right?.value, isClose(Number(shown), Number(right?.value), 6e-4)]
          : claim(name, shown, right);
      });
  },
  async States({ file, rows: [head, ...rows] }) {
    const places = (JSON.parse(file) as Library.Net).places.map(({ name }) => name);
    // With more columns than these, several states share a marking's probability.
    const isShared = head.length > 3 + places.length;
    const tangible = rows.filter((row) => row.length === head.length);
    const marking = (row: string[]) => places.map((name) => `#"${name}" == ${row[head.indexOf(name)]}`);
    const asked = Object.fromEntries(tangible.map((row) => [row[0], `P{${marking(row).join(' && ')}}`]));
    const { measures } = await solve(file, { measures: asked });
    return tangible.map(([state, shown]) => claim(asked[state], isShared ? `[${shown}, 1]` : shown, measures[state]));
  },
  async Structure({ file, rows }) {
    const { places, arcs } = JSON.parse(file) as Library.Net;
    const amount = (given: unknown) => parametersOf(file).get(String(given)) ?? Number(given);
    return rows.flatMap(([law]): Claim[] => {
      const weights = new Map([...law.matchAll(/(?:(\d+)·)?#(\S+)/g)].map(([, by = '1', name]) => [name, Number(by)]));
      const weigh = (name: string, count: unknown) => (weights.get(name) ?? 0) * amount(count);
      const changes = new Map<string, number>();
      for (const { from, to, multiplicity = 1 } of arcs.filter(({ type }) => type !== 'inhibitor')) {
        const transition = places.some(({ name }) => name === from) ? to : from;
        changes.set(transition, (changes.get(transition) ?? 0) + weigh(to, multiplicity) - weigh(from, multiplicity));
      }
      const total = places.reduce((sum, { name, tokens = 0 }) => sum + weigh(name, tokens), 0);
      const isKept = [...changes.values()].every((change) => !change);
      return [['a P-semiflow', law, { total, isKept }, isKept && Number(law.match(/=\s(\d+)/)?.[1]) === total]];
    });
  },
  Sweep: swept,
  Goal: swept,
  'Over time': (sighting) => curve(sighting, (_, time) => ({ time })),
  /** The first measure's derivative by the weightiest parameter, against a central difference. */
  async Sensitivity({ file, rows, kind }) {
    const [name, , shown] = rows.find((row) => row[1] === 'parameter') ?? [];
    const measure = (JSON.parse(file) as Library.Net).measures?.[0]?.name;
    const value = name && parametersOf(file).get(name);
    if (!value || !measure || !/exact/i.test(kind ?? '')) return [];
    const at = async (factor: number) =>
      Number((await solve(file, { set: { [name]: factor * value } })).measures[measure].value);
    const right = ((await at(1.001)) - (await at(0.999))) / (0.002 * value);
    return [[`${measure} by ${name}`, shown, right, isClose(Number(shown), right, 2e-3)]];
  },
};

/** How many numbers were judged in each part of the page, and what was wrong. */
export async function judge(sightings: Sighting[]) {
  const counts = Object.fromEntries(Object.keys(CLAIMS).map((where) => [where, 0]));
  const wrong: { text: string; file: string }[] = [];
  for (const sighting of sightings) {
    const { where, step, file } = sighting;
    const refusal = (error: Error): Claim[] => [['the net', 'numbers', error.message, false]];
    for (const [about, shown, right, holds] of await CLAIMS[where](sighting).catch(refusal)) {
      counts[where]++;
      if (!holds)
        wrong.push({ file, text: `Step ${step}, ${where}: ${about} shows ${shown} for ${JSON.stringify(right)}` });
    }
  }
  return { counts, wrong };
}
