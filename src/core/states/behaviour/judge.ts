import type { Task } from '../../task.ts';
import type { StateGraph } from '../explorer.ts';
import type { FiringRule } from '../firingRule.ts';
import { OMEGA } from './coverability.ts';
import { coverFacts } from './coverFacts.ts';
import { Futures } from './futures.ts';
import type { Survey } from './survey.ts';
import { traceTo } from './trace.ts';
import type { Behaviour, PlaceVerdict, Trace, TransitionVerdict } from './verdicts.ts';

const MOST_ENDINGS = 12;

/** The verdicts that a survey proves. States are numbered breadth first, so the first bad one is a nearest one. */
export async function judge(survey: Survey, rule: FiringRule, task: Task): Promise<Behaviour> {
  const { graph, complete, pump, cover } = survey;
  const { model } = rule;
  const ifComplete = <Value>(value: Value) => (complete ? value : null);
  const traces = new Map<number, Trace>();
  const trace = (state: number) => {
    if (state >= 0 && !traces.has(state)) traces.set(state, traceTo(graph, model, state));
    return traces.get(state);
  };

  const futures = await Futures.of(graph, task);
  const covered = cover && (await coverFacts(graph, cover, rule, task));
  const firstWithout = covered?.firstWithout ?? (await futures.firstWithout(model.transitions.length, task));
  const fired = new Set(graph.labels.filter(({ stalled }) => !stalled).map(({ transition }) => transition));
  const transitions = new Map<string, TransitionVerdict>();
  let notLive: Behaviour['witnesses']['notLive'];
  for (const [t, { name }] of model.transitions.entries()) {
    const state = rule.neverFires(t) ? 0 : firstWithout[t];
    const witness = trace(state);
    const live = witness ? false : complete || covered?.live.has(t) ? true : null;
    const fires = state === 0 ? false : fired.has(t) || covered ? true : null;
    transitions.set(name, { live, fires, ...(witness && { witness }) });
    if (witness && witness.length < (notLive?.length ?? Infinity)) notLive = { ...witness, transition: name };
    if (task.due) await task.pause();
  }

  const places = await boundsOf(survey, rule, task);
  const { entries, sizes, dead, firstDead, firstAstray } = fatesOf(graph, futures);
  const neverDead = complete || covered?.neverDead;
  return {
    markings: ifComplete(graph.size),
    edges: ifComplete(graph.target.length),
    explored: graph.size,
    bounded: pump ? false : ifComplete(true),
    maxTokens: ifComplete([...places.values()].reduce((most, { atLeast }) => Math.max(most, atLeast), 0)),
    deadlock: dead > 0 || (neverDead ? false : null),
    deadMarkings: neverDead ? dead : null,
    live: notLive ? false : [...transitions.values()].every(({ live }) => live) || null,
    reversible: firstAstray >= 0 ? false : ifComplete(true),
    homeStates: entries.length > 1 ? 0 : ifComplete(sizes[0]),
    terminalClasses: ifComplete(entries.length),
    endings: entries.slice(0, MOST_ENDINGS).map((state, at) => ({
      markings: sizes[at],
      dead: isDead(graph, state),
      entry: traceTo(graph, model, state),
    })),
    places,
    transitions,
    witnesses: {
      unbounded: pumpTrace(survey, rule),
      deadlock: trace(firstDead),
      notLive,
      notReversible: trace(firstAstray),
    },
  };
}

const isDead = ({ start }: StateGraph, state: number) => start[state] === start[state + 1];

/** The nearest state and the size of each terminal class, the dead states, and the first state with no way back. */
function fatesOf(graph: StateGraph, { components: { componentOf, start, states }, open, terminal }: Futures) {
  const fates = { entries: [] as number[], sizes: [] as number[], dead: 0, firstDead: -1, firstAstray: -1 };
  for (let state = 0; state < graph.size; state++) {
    const component = componentOf[state];
    if (fates.firstAstray < 0 && !open[component] && component !== componentOf[0]) fates.firstAstray = state;
    if (!terminal[component] || states[start[component]] !== state) continue;
    fates.entries.push(state);
    fates.sizes.push(start[component + 1] - start[component]);
    if (isDead(graph, state) && fates.dead++ === 0) fates.firstDead = state;
  }
  return fates;
}

async function boundsOf({ graph, complete, pump, cover }: Survey, { model }: FiringRule, task: Task) {
  const { markings } = cover ?? graph;
  const marking = markings.read(0);
  const most = marking.slice();
  const grows = new Set(pump?.growingPlaces);
  await task.inChunks(markings.size, (from, to) => {
    for (let state = from; state < to; state++) {
      markings.read(state, marking);
      for (let place = 0; place < marking.length; place++) {
        if (marking[place] === OMEGA) grows.add(place);
        else if (marking[place] > most[place]) most[place] = marking[place];
      }
    }
  });
  return new Map(
    model.places.map(({ name, capacity }, place): [string, PlaceVerdict] => {
      const atLeast = most[place];
      const isKnown = complete || cover || atLeast === capacity;
      return [name, { bound: grows.has(place) ? Infinity : isKnown ? atLeast : null, atLeast }];
    }),
  );
}

function pumpTrace({ graph, pump }: Survey, rule: FiringRule): Behaviour['witnesses']['unbounded'] {
  if (!pump) return undefined;
  const { length, sequence, marking: before } = traceTo(graph, rule.model, pump.state);
  const marking = Int32Array.from(before);
  for (const t of pump.transitions) rule.fire(t, marking.slice(), marking);
  const round = pump.transitions.map((t) => rule.model.transitions[t].name);
  return {
    marking: [...marking],
    length: length + round.length,
    ...(sequence && { sequence: [...sequence, ...round] }),
    repeated: round.length,
  };
}
