// The rank theorem (Campos, section 3.2; Desel and Esparza for extended free choice): a connected net has a live and
// bounded marking exactly when it is conservative, consistent, and its rank is one less than its number of conflict
// sets. A given marking of such a net is live exactly when it leaves no siphon empty.
import { attempt } from '../numerics/integer/budget.ts';
import { rankOf } from '../numerics/integer/polyhedron.ts';
import type { Task } from '../task.ts';
import { type Algebra, algebraBudget } from './algebra.ts';
import { extendedFreeChoice } from './classes/local.ts';
import { type Breach, breachBy } from './classes/verdict.ts';
import { conflictSets, connectedParts } from './graph.ts';
import { incidence, namesAt, type PtNet } from './ptNet.ts';
import { emptySiphon } from './siphons.ts';

export interface RankVerdict {
  /** `not-live`: another marking would be live and bounded. `ill-formed`: none would. */
  outcome: 'live-and-bounded' | 'not-live' | 'ill-formed' | 'not-free-choice' | 'undecided';
  breaches: Breach[];
  conflictSets: number;
  /** The theorem applies to each connected part alone. */
  parts: number;
}

export async function rankTheorem(
  net: PtNet,
  { unconserved, unrepeatable }: Algebra,
  task: Task,
): Promise<RankVerdict> {
  const sets = conflictSets(net);
  const parts = connectedParts(net);
  const verdict = (outcome: RankVerdict['outcome'], breaches: Breach[] = []): RankVerdict => ({
    outcome,
    breaches,
    conflictSets: sets.length,
    parts: parts.length,
  });
  const freeChoice = extendedFreeChoice(net);
  if (!freeChoice.holds) return verdict('not-free-choice', freeChoice.breaches);
  const breaches = [
    ...breachBy('In no P-semiflow', namesAt(net.places, unconserved ?? [])),
    ...breachBy('In no T-semiflow', namesAt(net.transitions, unrepeatable ?? [])),
  ];
  if (breaches.length) return verdict('ill-formed', breaches);
  if (!unconserved || !unrepeatable) return verdict('undecided');

  const columns = incidence(net);
  const leaders = new Set(sets.map(({ transitions }) => transitions[0]));
  const budget = algebraBudget(task);
  for (const { transitions } of parts) {
    const own = transitions.map((t) => columns[t]);
    const rank = await attempt(() => rankOf(own, net.places.length, budget));
    if (rank === undefined) return verdict('undecided');
    const wanted = transitions.filter((t) => leaders.has(t)).length - 1;
    if (rank === wanted) continue;
    return verdict('ill-formed', breachBy(`Rank ${rank} instead of ${wanted}`, namesAt(net.transitions, transitions)));
  }
  const connected = new Set(parts.flatMap(({ places }) => places));
  const empty = emptySiphon(net, task).filter((p) => connected.has(p));
  return verdict(
    empty.length ? 'not-live' : 'live-and-bounded',
    breachBy('An empty siphon', namesAt(net.places, empty)),
  );
}
