import { expose } from 'comlink';
import type { Context } from '../../../core/methods/method.ts';
import { Slot } from '../../../core/methods/workspace.ts';
import { type Algebra, algebraOf } from '../../../core/structure/algebra.ts';
import { algebraicClasses, localClasses, processClasses } from '../../../core/structure/classes/classify.ts';
import { findConfusion } from '../../../core/structure/confusion.ts';
import { conflictSets } from '../../../core/structure/graph.ts';
import { rankTheorem } from '../../../core/structure/rankTheorem.ts';
import { type Allowance, pSemiflows, tSemiflows } from '../../../core/structure/semiflows.ts';
import { minimalSiphons, minimalTraps } from '../../../core/structure/siphons.ts';
import { implicitPlaces, placeBounds } from '../../../core/structure/stateEquation.ts';
import { serve } from '../connection/serve.ts';
import type { Subject } from './structureParts.ts';

type Request = Subject & { allowance: Allowance };

type Kept = { value?: Algebra };

const ALGEBRA = new Slot<Kept>();

async function keptAlgebra({ net, keys }: Request, { task, workspace }: Context): Promise<Algebra> {
  const kept = workspace.keep(ALGEBRA, keys.arcs, (): Kept => ({}));
  kept.value ??= await algebraOf(net, task);
  return kept.value;
}

const endpoints = {
  local: async ({ net, inhibitions }: Request) => ({
    classes: localClasses(net, inhibitions),
    conflictSets: conflictSets(net).filter(({ transitions }) => transitions.length > 1),
  }),
  async algebra(request: Request, context: Context) {
    const algebra = await keptAlgebra(request, context);
    return { rank: algebra.rank, classes: algebraicClasses(request.net, algebra) };
  },
  rankTheorem: async (request: Request, context: Context) =>
    rankTheorem(request.net, await keptAlgebra(request, context), context.task),
  processes: ({ net }: Request, { task }: Context) => processClasses(net, task),
  bounds: ({ equation }: Request, { task }: Context) => placeBounds(equation, task),
  implicit: ({ equation, demands }: Request, { task }: Context) => implicitPlaces(equation, demands, task),
  confusion: ({ immediates, equation }: Request, { task }: Context) => findConfusion(immediates, equation, task),
  pSemiflows: ({ net, allowance }: Request, { task }: Context) => pSemiflows(net, task, allowance),
  tSemiflows: ({ net, allowance }: Request, { task }: Context) => tSemiflows(net, task, allowance),
  siphons: ({ net, allowance }: Request, { task }: Context) => minimalSiphons(net, task, allowance),
  traps: ({ net, allowance }: Request, { task }: Context) => minimalTraps(net, task, allowance),
};

export type StructureEndpoints = typeof endpoints;

expose(serve(endpoints));
