import { SemiflowError } from '../../../errors.ts';
import type { Model } from '../../../net/model.ts';
import { isImmediate } from '../../../net/model.ts';
import type { Objection } from '../../../net/objection.ts';
import type { Net } from '../../../net/schema.ts';
import { namesAt, ptNetOf } from '../../../structure/ptNet.ts';
import type { Analysis, Context, Question } from '../../method.ts';
import type { Solution } from '../../solution.ts';
import { Slot } from '../../workspace.ts';
import { commonObjections } from './assumptions.ts';
import { cutAt, namedCut } from './cut.ts';
import { Drafter } from './drafter.ts';
import type { DecompositionExplanation, DerivedNet } from './explanation.ts';
import { iterate, Memory, type Round } from './iteration.ts';
import { gatherResults } from './results.ts';
import type { Solved } from './solveNet.ts';
import type { Recognised, Technique } from './technique.ts';

/** Filled in step by step, so that a cancelled run leaves nothing half made. */
interface Findings {
  recognised?: Recognised | Objection[];
  proposal?: number[];
}

export function analysisBy(technique: Technique): Analysis {
  const FINDINGS = new Slot<Findings>();
  const MEMORY = new Slot<Memory>();

  async function examine(model: Model, question: Question, { workspace, task }: Context) {
    const net = ptNetOf(model);
    const key = JSON.stringify([net, model.transitions.map(isImmediate)], (_, value) =>
      value instanceof Map ? [...value] : value,
    );
    const findings = workspace.keep(FINDINGS, key, (): Findings => ({}));
    findings.recognised ??= await technique.recognise(net, model, task);
    const { recognised } = findings;
    const objections = commonObjections(model, net, question);
    if (Array.isArray(recognised)) return { objections: [...recognised, ...objections] };
    const named = question.cut?.length ? namedCut(net, recognised, question.cut) : undefined;
    if (Array.isArray(named)) return { objections: [...objections, ...named] };
    return { objections, found: { net, key, findings, recognised, named } };
  }

  return {
    objections: async (model, question, context) => (await examine(model, question, context)).objections,

    async run(model, question, context) {
      const { task, workspace, publish } = context;
      const { objections, found } = await examine(model, question, context);
      if (!found || objections.length) throw new SemiflowError('not-applicable', objections[0].message);
      const { net, key, findings, recognised, named } = found;
      if (!named) findings.proposal ??= await recognised.propose(task);
      const cut = named ?? cutAt(net, findings.proposal ?? []);

      const parts = await recognised.partsOf(cut, new Drafter(model, new Set(cut.places)), task);
      const memory = workspace.keep(MEMORY, `${cut.places} ${key}`, () => new Memory(parts.length));

      const solutionOf = async ({ subsystems, skeleton, iterations, converged }: Round): Promise<Solution> => {
        const derived = ({ chain }: Solved, whole?: number): DerivedNet => ({
          net: chain.rule.model.net,
          states: chain.graph.size,
          standIns: parts.flatMap(({ standIns }, at) => (at === whole ? [] : standIns.map((each) => each.transition))),
        });
        const explanation: DecompositionExplanation = {
          cut: namesAt(net.places, cut.places),
          proposed: !named,
          candidates: namesAt(net.places, recognised.candidates),
          parts: cut.parts.map(({ places, transitions }, at) => ({
            places: namesAt(net.places, places),
            transitions: namesAt(net.transitions, transitions),
            subsystem: derived(subsystems[at], at),
          })),
          skeleton: derived(skeleton),
          through: net.places[cut.places[0]],
          iterations,
          converged,
        };
        return {
          method: technique.id,
          kind: 'approximation',
          states: Math.max(...[...subsystems, skeleton].map(({ chain }) => chain.graph.size)),
          ...(await gatherResults(model, net, cut, subsystems, task)),
          warnings: [],
          explanation: { [technique.id]: explanation },
        };
      };
      const onRound = publish && (async (round: Round) => publish(await solutionOf(round)));
      return solutionOf(await iterate(frameOf(model.net, cut.places), parts, memory, question, task, onRound));
    },
  };
}

/** What all derived nets share: the parameters, and the places of the cut. */
function frameOf({ name, parameters, places }: Net, cut: number[]): Net {
  const empty = { description: '', transitions: [], arcs: [], measures: [], notes: [], scenarios: [] };
  return { ...empty, name, firing: 'atomic', parameters, places: cut.map((p) => places[p]) };
}
