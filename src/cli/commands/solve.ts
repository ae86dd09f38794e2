import { solve } from '../../core/methods/solve.ts';
import type { Invocation, Output } from '../command.ts';
import { loadModel } from '../model.ts';
import { solutionJson } from '../print/json.ts';
import { solutionText } from '../print/solutionText.ts';
import { withProgress } from '../progress.ts';
import { questionOf } from '../question.ts';

export async function run({ operands: [file], flags, terminal }: Invocation): Promise<Output> {
  const question = { ...questionOf(flags), method: flags.method };
  const { model, warnings: fileWarnings } = loadModel(file, flags);
  const solution = await withProgress(terminal.err, (context) => solve(model, question, context));
  const json = solutionJson(solution, fileWarnings);
  return { json, text: solutionText({ ...solution, warnings: json.warnings }, model.net.name, question.time) };
}
