// The rules of Campos, section 5.2. None makes the net faster; docs/bounds.md says why.
import type { Budget } from '../../../numerics/integer/budget.ts';
import { ASIDE, type Draft, type DraftPlace, type DraftTransition, endsOf, only, spotAmong, timeOf } from './draft.ts';
import { meanOfMaximum } from './meanOfMaximum.ts';

export type Rule = 'sequence' | 'fork-join' | 'place-deletion' | 'split' | 'added-immediate';

type Node = DraftPlace | DraftTransition;

/** One place where a rule fits. */
export interface Match {
  rule: Rule;
  nodes: Node[];
  /** What it adds to the bound on the cycle time. */
  cost: number;
  /** Changes the draft, and gives the nodes that are new. */
  apply(): Node[];
}

const LONGEST_NAME = 24;

/** One transition for several that handle a token together. It takes no more tokens at once than any of them. */
function merger(draft: Draft, members: DraftTransition[], mean: number, joint: string) {
  const names = members.map(({ name }) => name);
  const full = names.join(joint);
  const fields = {
    name: full.length > LONGEST_NAME ? `${names[0].split(/[+|…]/)[0]}…${full.split(/[+|…]/).at(-1)}` : full,
    mean,
    visits: members[0].visits,
    servers: Math.min(...members.map(({ servers }) => servers)),
    isHub: members.some(({ isHub }) => isHub),
  };
  const change = members.reduce((sum, member) => sum - timeOf(member), timeOf({ ...members[0], ...fields }));
  const merge = (inputs: Set<DraftPlace>, outputs: Set<DraftPlace>, inner: DraftPlace[]) => {
    const merged = draft.addTransition({ ...fields, ...spotAmong(members) });
    draft.connect(inputs, merged, outputs);
    for (const member of members) draft.removeTransition(member);
    for (const place of inner) draft.removePlace(place);
    return [merged];
  };
  return { cost: Math.abs(change) <= 1e-14 * fields.visits * mean ? 0 : change, merge };
}

export function* sequences(draft: Draft): Generator<Match> {
  for (const place of draft.places) {
    const ends = endsOf(place);
    if (!ends || place.tokens > 0) continue;
    const { from, to } = ends;
    if (from === to || from.share !== undefined || from.outputs.size > 1 || to.inputs.size > 1) continue;
    const { cost, merge } = merger(draft, [from, to], from.mean + to.mean, '+');
    yield { rule: 'sequence', nodes: [from, place, to], cost, apply: () => merge(from.inputs, to.outputs, [place]) };
  }
}

const listed = (transitions: Iterable<DraftTransition>, except?: DraftTransition) =>
  [...transitions].flatMap((t) => (t === except ? [] : t.name)).sort();

/** Equal for transitions that get their tokens together and whose tokens are awaited together. */
function surroundings(t: DraftTransition): string {
  const side = (places: Set<DraftPlace>) =>
    [...places].map((p) => JSON.stringify([p.tokens, listed(p.producers, t), listed(p.consumers, t)])).sort();
  return JSON.stringify([side(t.inputs), side(t.outputs)]);
}

/** Those that hold all branches of their fork come first: merged in two goes, branches give a weaker bound. */
export function forkJoins(draft: Draft): Match[] {
  const groups = new Map<string, DraftTransition[]>();
  for (const t of draft.transitions) {
    if (t.share !== undefined || [...t.inputs].some((place) => t.outputs.has(place))) continue;
    const key = surroundings(t);
    for (const group of [key, `${key}${t.servers}`]) if (!groups.get(group)?.push(t)) groups.set(group, [t]);
  }
  const isWhole = (branches: DraftTransition[]) =>
    [...branches[0].inputs].every(({ producers }) => [...producers].every((t) => t.outputs.size === branches.length));
  return [...groups.values()]
    .filter(({ length }) => length > 1)
    .map((branches) => {
      const [first, ...others] = branches;
      const { cost, merge } = merger(draft, branches, meanOfMaximum(branches.map(({ mean }) => mean)), '|');
      const twins = others.flatMap(({ inputs, outputs }) => [...inputs, ...outputs]);
      const apply = () => merge(first.inputs, first.outputs, twins);
      return { rule: 'fork-join' as const, nodes: branches, cost, apply, rank: Number(!isWhole(branches)) };
    })
    .sort((a, b) => a.rank - b.rank || a.cost - b.cost);
}

const areSame = <Item>(a: Set<Item>, b: Set<Item>) => a.size === b.size && [...a].every((item) => b.has(item));

/** Whether other places always hold its consumers back at least as much. */
function isImplicit(place: DraftPlace, budget: Budget): boolean {
  const { producers, consumers, tokens } = place;
  const others = [...[...consumers][0].inputs].filter((other) => other !== place);
  if (!others.length) return false;
  // The servers of a transition are already no more than the tokens of its self-loop.
  if (areSame(producers, consumers)) return true;
  if (others.some((other) => other.tokens <= tokens && areSame(other.producers, producers))) return true;
  const ends = endsOf(place);
  if (!ends) return false;
  const fewest = new Map([[ends.from, 0]]);
  const queue = [ends.from];
  for (const transition of queue) {
    budget.spend(transition.outputs.size);
    for (const next of transition.outputs) {
      const to = next === place ? undefined : endsOf(next)?.to;
      const total = (fewest.get(transition) ?? 0) + next.tokens;
      if (!to || total > tokens || total >= (fewest.get(to) ?? Infinity)) continue;
      if (to === ends.to) return true;
      fewest.set(to, total);
      queue.push(to);
    }
  }
  return false;
}

export function placeDeletion(draft: Draft, budget: Budget): Match | undefined {
  const place = [...draft.places].find((candidate) => isImplicit(candidate, budget));
  if (!place) return undefined;
  const apply = () => {
    draft.removePlace(place);
    return [];
  };
  return { rule: 'place-deletion', nodes: [place], cost: 0, apply };
}

/** Gives each output of a fork its own copy of the fork. It holds only where no token can overtake another. */
export function* splits(draft: Draft): Generator<Match> {
  for (const fork of draft.transitions) {
    const input = only(fork.inputs);
    const from = input && endsOf(input)?.from;
    if (!input || !from || from === fork || fork.isHub || fork.outputs.size < 2) continue;
    const apply = () => {
      const made = [...fork.outputs].flatMap((output, at) => {
        const copy = draft.addTransition({ ...fork, name: `${fork.name}′`, ...spotAmong([fork, output]) });
        draft.connect([], copy, [output]);
        const spot = spotAmong([input], (at * ASIDE) / 2);
        return [copy, draft.addPlace({ name: `${input.name}′`, tokens: input.tokens, ...spot }, [from], [copy])];
      });
      draft.removePlace(input);
      draft.removeTransition(fork);
      return made;
    };
    yield { rule: 'split', nodes: [fork], cost: timeOf(fork) * (fork.outputs.size - 1), apply };
  }
}

/** Of a marked graph: the transition before which all tokens wait, in as many equal rounds as there are servers. */
export function hubOf({ places, transitions }: Draft): DraftTransition | undefined {
  const marked = [...places].filter(({ tokens }) => tokens > 0);
  const counts = new Set([...marked.map(({ tokens }) => tokens), ...[...transitions].map(({ servers }) => servers)]);
  return counts.size === 1 ? only(new Set(marked.flatMap(({ consumers }) => [...consumers]))) : undefined;
}

/** Makes a hub in a marked graph: an immediate transition that refills all marked places at once. */
export function addedImmediate(draft: Draft): Match {
  const marked = [...draft.places].filter(({ tokens }) => tokens > 0);
  const transitions = [...draft.transitions];
  const rounds = Math.min(...marked.map(({ tokens }) => tokens), ...transitions.map(({ servers }) => servers));
  const apply = () => {
    for (const transition of transitions) transition.servers = rounds;
    const timing = { mean: 0, visits: transitions[0].visits, servers: rounds };
    const hub = draft.addTransition({ name: 'round', ...timing, isHub: true, ...spotAmong(marked, ASIDE) });
    const added = marked.map((place) => {
      const [from] = place.producers;
      from.outputs.delete(place);
      place.producers.clear();
      place.tokens = rounds;
      draft.connect([], hub, [place]);
      return draft.addPlace({ name: `${place.name}′`, tokens: 0, ...spotAmong([from, hub]) }, [from], [hub]);
    });
    return [hub, ...added];
  };
  const cost = transitions.reduce((sum, t) => sum + timeOf({ ...t, servers: rounds }) - timeOf(t), 0);
  return { rule: 'added-immediate', nodes: marked, cost, apply };
}
