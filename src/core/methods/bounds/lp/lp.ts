// Haddad and Moreaux, section 4.2: each throughput and mean marking is minimised and maximised under linear laws.
import type { Model } from '../../../net/model.ts';
import { sum } from '../../../numerics/arrays.ts';
import { atomicModelOf } from '../../../states/threePhase/atomicModel.ts';
import { listNames } from '../../../text.ts';
import type { Analysis } from '../../method.ts';
import { timeObjections } from '../../objections.ts';
import type { Interval } from '../intervals.ts';
import { resultsWithin } from '../results.ts';
import type { LpConstraint, LpVariable } from './ledger.ts';
import { type OpenPlace, operationalProgram } from './program.ts';
import { proportions } from './proportions.ts';
import { type Binding, Solver } from './solver.ts';

declare module '../../solution.ts' {
  interface Explanations {
    'bounds-lp': {
      /** All are at least 0. */
      variables: LpVariable[];
      constraints: LpConstraint[];
      /** A throughput is `factor` times a variable. A transition that never fires has none. */
      transitions: Map<string, Binding & { variable?: number; factor?: number }>;
      places: Map<string, Binding & { variable: number }>;
    };
  }
}

const ROUNDING = 1e-13;

export const lpBounds: Analysis = {
  objections: async (_model, question) => timeObjections(question),

  async run(model, _question, { task }) {
    const { ledger, throughputs, open } = await operationalProgram(atomicModelOf(model), task);
    const solver = new Solver(ledger, sum(model.places.map(({ tokens }) => tokens)), task);
    const growing = await settle(open, solver);

    const { leaderOf, links } = proportions(ledger.constraints);
    const ranges = new Map<number, Awaited<ReturnType<Solver['range']>>>();
    const flows = [];
    for (const [term] of throughputs.slice(0, model.transitions.length)) {
      if (!term) {
        flows.push({ lower: 0, upper: 0, explained: { lower: [], upper: [] } });
        continue;
      }
      const [variable, factor] = term;
      const { leader, ratio } = leaderOf(variable);
      const range = ranges.get(leader) ?? (await solver.range([[leader, 1]]));
      ranges.set(leader, range);
      const proof = (side: keyof Binding) => [...new Set([...range.binding[side], ...links(variable)])];
      const [lower, upper] = [range.lower * (1 - ROUNDING), range.upper * (1 + ROUNDING)].map(
        (end) => end * ratio * factor,
      );
      flows.push({
        lower,
        upper,
        explained: { lower: lower ? proof('lower') : [], upper: proof('upper'), variable, factor },
      });
    }
    const tokens = [];
    for (const p of model.places.keys()) tokens.push(await solver.range([[p, 1]]));
    const sumOfTokens = (weights: Map<number, number>) =>
      solver.range([...weights].filter(([, weight]) => weight !== 0));
    const results = await resultsWithin(model, { throughputs: flows, tokens, sumOfTokens });

    const explanation = {
      variables: ledger.variables,
      constraints: ledger.constraints,
      transitions: new Map(flows.map(({ explained }, t) => [model.transitions[t].name, explained])),
      places: new Map(tokens.map(({ binding }, p) => [model.places[p].name, { ...binding, variable: p }])),
    };
    const warnings = warningsOf(model, flows, growing, solver.isCut);
    return { method: 'bounds-lp', ...results, warnings, explanation: { 'bounds-lp': explanation } };
  },
};

/** Balances the flow of each open place that drains faster than it can fill. Gives the names of the others. */
async function settle(open: OpenPlace[], solver: Solver): Promise<string[]> {
  const left = new Set(open);
  for (let before = Infinity; left.size < before; ) {
    before = left.size;
    for (const place of left) {
      if (!place.drain || !((await solver.maximum(place.inflow)).bound * (1 + ROUNDING) < place.drain)) continue;
      place.balance.upper = 0;
      solver.reload();
      left.delete(place);
    }
  }
  return [...left].map(({ name }) => name);
}

function warningsOf({ transitions }: Model, flows: Interval[], growing: string[], isCut: boolean): string[] {
  const endless = transitions.flatMap(({ name, delay }, t) =>
    delay.type === 'immediate' && flows[t].upper === Infinity ? name : [],
  );
  return [
    growing.length > 0 &&
      `The structure does not show that the tokens in ${listNames(growing)} stay finite. The bounds allow for their piling up.`,
    endless.length > 0 &&
      !isCut &&
      `The structure does not show that ${listNames(endless)} cannot fire for ever without time passing. The bounds hold if time does pass.`,
    isCut && 'The net is too large for a linear program for each result, so some ranges are wider than they need be.',
  ].filter((warning) => warning !== false);
}
