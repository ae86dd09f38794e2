import { meanOf } from '../../net/delays/moments.ts';
import type { Model } from '../../net/model.ts';
import { isTimed } from '../../net/model.ts';
import type { Objection } from '../../net/objection.ts';
import { atomicModelOf } from '../../states/threePhase/atomicModel.ts';
import { constantWeights } from '../../structure/extensions.ts';
import { degreeIn, structuralEnablingBounds, tokenBounds } from '../../structure/groundwork/enablingBounds.ts';
import { serversOf } from '../../structure/groundwork/routedNet.ts';
import { stateEquationOf } from '../../structure/stateEquation.ts';
import type { Task } from '../../task.ts';
import type { Context } from '../method.ts';
import { groundworkOf } from './basis.ts';

export interface GroundworkRow {
  name: string;
  /** In a race, the mean time of the race. NaN for a rate that reads the marking. */
  meanDelay: number;
  /** LPP1, with servers as a self-loop place. It may be Infinity. */
  enablingBound: number;
  /** Firings for each firing of the first row. */
  visitRatio?: number;
  demand?: number;
  livenessBound?: number;
}

/** The groundwork of the bounds for people: a row for each transition of any net, and why columns are missing. */
export async function groundworkTable(model: Model, context: Context) {
  const groundwork = await groundworkOf(model, context);
  const known = 'obstacles' in groundwork ? undefined : groundwork;
  const missing: Objection[] = 'obstacles' in groundwork ? groundwork.obstacles : groundwork.notFreeChoice;
  const liveness = missing.length ? undefined : known?.livenessBounds;
  const enabling = liveness ?? (await enablingBoundsOf(atomicModelOf(model), context.task));
  const rows = model.transitions.map(
    ({ name, delay }, t): GroundworkRow => ({
      name,
      meanDelay: known?.net.means[t] ?? meanOf(delay),
      enablingBound: enabling[t],
      visitRatio: known?.visits[t],
      demand: known?.demands[t],
      livenessBound: liveness?.[t],
    }),
  );
  return { rows, missing };
}

async function enablingBoundsOf(model: Model, task: Task): Promise<number[]> {
  const equation = stateEquationOf(model);
  const tokens = (await tokenBounds(equation, task)).map((bound, p) => Math.min(bound, model.places[p].capacity));
  const needs = model.transitions.map(({ inputs }) => constantWeights(inputs));
  const most = model.transitions.map((transition, t) =>
    Math.min(degreeIn(tokens, needs[t]), isTimed(transition) ? serversOf(transition) : Infinity),
  );
  return structuralEnablingBounds(equation, needs, most, task);
}
