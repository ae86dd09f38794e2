import { SemiflowError } from '../../core/errors.ts';
import { solve } from '../../core/methods/solve.ts';
import { type Sensitivity, sensitivity } from '../../core/studies/sensitivity/sensitivity.ts';
import { formatNumber, listNames } from '../../core/text.ts';
import type { Invocation, Output } from '../command.ts';
import { UsageError } from '../flags.ts';
import { loadModel } from '../model.ts';
import { warningLines } from '../print/solutionText.ts';
import { table } from '../print/table.ts';
import { withProgress } from '../progress.ts';
import { questionOf } from '../question.ts';

export async function run({ operands: [file], flags, terminal }: Invocation): Promise<Output> {
  const question = { ...questionOf(flags), method: flags.method, parametersOnly: true };
  const { model, warnings } = loadModel(file, flags);
  if (!model.measures.length) throw new UsageError('The net has no measure. Give one with --measure name=expression.');
  const found = new Map<string, Sensitivity>();
  const { method } = await withProgress(terminal.err, async (context) => {
    const solution = await solve(model, question, context);
    warnings.push(...solution.warnings);
    for (const { name } of model.measures) {
      try {
        found.set(name, await sensitivity(model, { kind: 'measure', name }, question, context));
      } catch (error) {
        if (!(error instanceof SemiflowError) || error.code !== 'not-applicable') throw error;
        warnings.push(error.message);
      }
    }
    return solution;
  });

  for (const [name, { by, undefinedFor }] of found) {
    if (by === 'differences') warnings.push(`The derivatives of ${name} are central differences.`);
    const lacking = undefinedFor.map((entry) => entry.name);
    if (lacking.length) warnings.push(`${name} has no derivative by ${listNames(lacking)} at these values.`);
  }
  const byParameter = ({ entries }: Sensitivity) =>
    new Map(entries.map(({ name, derivative, elasticity }) => [name, { derivative, elasticity }]));
  const tables = [...found].map(([name, { value, entries }]) => {
    const rows = entries.map((entry) => [
      entry.name,
      formatNumber(entry.derivative, 6),
      formatNumber(entry.elasticity, 6),
    ]);
    const body = rows.length ? table([['Parameter', 'Derivative', 'Elasticity'], ...rows], true) : 'No real parameter.';
    return `${name} = ${formatNumber(value, 6)}\n${body}`;
  });
  return {
    json: { method, measures: new Map([...found].map(([name, result]) => [name, byParameter(result)])), warnings },
    text: [...tables, ...warningLines(warnings)].join('\n\n'),
  };
}
