import { type Objection, objectionBy } from '../../../../net/objection.ts';
import { findComponents, membersOf } from '../../../../numerics/components.ts';
import { type Sparse, subtract } from '../../../../numerics/integer/vector.ts';
import { chainFrom } from '../../../../numerics/longRun/smallChain.ts';
import { namesAt } from '../../../../structure/ptNet.ts';
import type { Task } from '../../../../task.ts';
import type { Layout } from './layout.ts';

/** Tokens that are taken or given together. With a router among them the bag is vanishing. */
interface Bag {
  tokens: Sparse;
  vanishing: boolean;
  exits: { transition: number; to: number }[];
}

/** The graph that leads from what a transition takes to what it gives. */
export interface Routing {
  bags: Bag[];
  /** Its strongly connected parts, the chapter's subsets of transitions. Each balances by itself. */
  groups: number[][];
}

const MAX_VANISHING_BAGS = 5000;

/** The structural test: whatever a transition gives, others must take as a whole and at last turn into what it took. */
export async function routingOf(layout: Layout, task: Task): Promise<Routing | Objection[]> {
  const { net, routers } = layout;
  const bags: Bag[] = [];
  const numbers = new Map<string, number>();
  const routerIn = (tokens: Sparse) => [...tokens.keys()].find((place) => routers.has(place));
  const numberOf = (tokens: Sparse) => {
    const key = [...tokens].sort(([a], [b]) => a - b).join();
    if (!numbers.has(key))
      numbers.set(key, bags.push({ tokens, vanishing: routerIn(tokens) !== undefined, exits: [] }) - 1);
    return numbers.get(key) ?? -1;
  };
  for (const transition of net.transitions.keys()) {
    if (layout.isImmediate(transition)) continue;
    const from = numberOf(layout.bagOf(net.pre[transition]));
    bags[from].exits.push({ transition, to: numberOf(layout.bagOf(net.post[transition])) });
  }
  for (const [place] of routers) if (net.marking[place]) numberOf(new Map([[place, 1]]));
  for (const { tokens, exits } of bags) {
    const router = routerIn(tokens);
    if (router === undefined) continue;
    const choices = routers.get(router) ?? [];
    if (bags.length > 2 * net.transitions.length + MAX_VANISHING_BAGS) {
      return objectionBy('Immediate firings that multiply tokens', namesAt(net.transitions, choices));
    }
    const rest = subtract(tokens, new Map([[router, 1]]));
    for (const transition of choices)
      exits.push({ transition, to: numberOf(layout.bagOf([...rest, ...net.post[transition]])) });
  }

  const components = await findComponents(
    chainFrom(bags.map(({ exits }) => exits.map(({ to }) => ({ to, rate: 1 })))).graph,
    task,
  );
  const groups = Array.from({ length: components.count }, (_, group) => [...membersOf(components, group)]);
  const firing = (exits: Bag['exits']) => exits.map(({ transition }) => net.transitions[transition]);
  const leaving = bags.flatMap(({ exits }, from) =>
    exits.filter(({ to }) => components.componentOf[to] !== components.componentOf[from]),
  );
  const stranded = leaving.filter(({ to }) => !bags[to].exits.length);
  const timeless = leaving.length ? [] : groups.filter((group) => group.every((bag) => bags[bag].vanishing)).flat();
  const objections = [
    ...objectionBy('Gives tokens that no transition takes as a whole', firing(stranded)),
    ...objectionBy(
      'What it gives is never turned back into what it takes',
      firing(leaving.filter(({ to }) => bags[to].exits.length)),
    ),
    ...objectionBy('Fires for ever without time passing', firing(timeless.flatMap((bag) => bags[bag].exits))),
  ];
  return objections.length ? objections : { bags, groups };
}
