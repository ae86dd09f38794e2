import { Report } from './formats/report.ts';
import type { Writer, Written } from './formats/writers.ts';
import { compileNet, problemsError } from './net/compile.ts';
import type { Model } from './net/model.ts';
import type { Net } from './net/schema.ts';
import { splitNet } from './states/threePhase/splitNet.ts';
import { placeBounds, stateEquationOf } from './structure/stateEquation.ts';
import { Task } from './task.ts';

export interface Exported extends Written {
  /** What the format cannot hold, so that results may differ. */
  losses: string[];
  /** Changes that keep the meaning. */
  notes: string[];
}

/** Runs a writer, and lends it the analyses that formats may not import. */
export async function exportNet(net: Net, writer: Writer): Promise<Exported> {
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
    const found = await placeBounds(stateEquationOf(model), new Task());
    return found.map((most, p) =>
      Math.min(model.places[p].capacity, typeof most === 'bigint' ? Number(most) : Infinity),
    );
  };
  const written = await (await writer.load()).write(net, { report, atomic, bounds });
  return { ...written, losses: report.losses, notes: report.notes };
}
