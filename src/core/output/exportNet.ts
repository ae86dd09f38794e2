import { Report } from '../formats/report.ts';
import type { WriteContext, Writer, Written } from '../formats/writers.ts';
import type { Context, Question } from '../methods/method.ts';
import type { Solution } from '../methods/solution.ts';
import { Workspace } from '../methods/workspace.ts';
import { compileNet, problemsError } from '../net/compile.ts';
import type { Model } from '../net/model.ts';
import type { Net } from '../net/schema.ts';
import { splitNet } from '../states/threePhase/splitNet.ts';
import { placeBounds, stateEquationOf } from '../structure/stateEquation.ts';
import { Task } from '../task.ts';
import { overlayOf } from './overlay.ts';

export interface Exported extends Written {
  /** What the format cannot hold, so that results may differ. */
  losses: string[];
  /** Changes that keep the meaning. */
  notes: string[];
}

export interface ExportOptions {
  /** For a picture with results. */
  solution?: Solution;
  /** What `solution` answers, and the limit on states. */
  question?: Question;
}

/** Runs a writer, and lends it the analyses that formats may not import. */
export async function exportNet(
  net: Net,
  writer: Writer,
  { solution, question = {} }: ExportOptions = {},
  context: Context = { task: new Task(), workspace: new Workspace() },
): Promise<Exported> {
  const report = new Report();
  const modelOf = (whole: Net): Model => {
    const { model, problems } = compileNet(whole);
    if (!model) throw problemsError(problems);
    for (const { subject } of problems) report.lose('Faulty measures were left out', subject.key);
    const sound = new Set(model.measures.map(({ name }) => name));
    return { ...model, net: { ...whole, measures: whole.measures.filter(({ name }) => sound.has(name)) } };
  };
  const atomic = () => {
    const model = modelOf(net);
    if (net.firing === 'atomic' || net.untimed) return model;
    report.note('Three-phase firing became an immediate start, a place and a timed end for each timed transition');
    return modelOf({ ...splitNet(model, false).net, measures: model.net.measures });
  };
  const bounds = async (model: Model) => {
    const found = await placeBounds(stateEquationOf(model), context.task);
    return found.map((most, p) =>
      Math.min(model.places[p].capacity, typeof most === 'bigint' ? Number(most) : Infinity),
    );
  };
  const states = () => import('./exportStates.ts');
  const unmeasured = () => modelOf({ ...net, measures: [] });
  const lent: WriteContext = {
    ...{ report, atomic, bounds },
    overlay: solution && overlayOf(net, solution, question.time),
    stateGraph: async () => (await states()).plainGraphOf(unmeasured(), question, context, report),
    chain: async () => (await states()).plainChainOf(unmeasured(), question, context, report),
  };
  const written = await (await writer.load()).write(net, lent);
  return { ...written, losses: report.losses, notes: report.notes };
}
