import { methods } from '../../core/methods/list.ts';
import type { Context } from '../../core/methods/method.ts';
import { objectionsTo } from '../../core/methods/solve.ts';
import type { Invocation, Output } from '../command.ts';
import { loadModel } from '../model.ts';
import { warningLines } from '../print/solutionText.ts';
import { table } from '../print/table.ts';
import { withProgress } from '../progress.ts';
import { questionOf } from '../question.ts';

export async function run({ operands: [file], flags, terminal }: Invocation): Promise<Output> {
  const question = questionOf(flags);
  const { model, warnings } = loadModel(file, flags);
  const judge = async (context: Context) => {
    const verdicts = [];
    for (const method of methods) {
      const { id, kind, title } = method;
      const objections = await objectionsTo(method, model, question, context);
      verdicts.push({ id, kind, title, applies: !objections.length, objections });
    }
    return verdicts;
  };
  const verdicts = await withProgress(terminal.err, judge);
  const rows = verdicts.flatMap(({ id, kind, objections: [first, ...others] }) => [
    [id, kind, first ? 'no' : 'yes', first?.message ?? ''],
    ...others.map(({ message }) => ['', '', '', message]),
  ]);
  const text = [table([['Method', 'Kind', 'Applies', 'Why not'], ...rows]), ...warningLines(warnings)].join('\n\n');
  return { json: { methods: verdicts, warnings }, text };
}
