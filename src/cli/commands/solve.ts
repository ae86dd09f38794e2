import { solve } from '../../core/methods/solve.ts';
import type { Invocation, Output } from '../command.ts';
import { loadModel, questionOf, withProgress } from '../model.ts';
import { solutionText } from '../solutionText.ts';

export async function run({ operands: [file], flags, terminal }: Invocation): Promise<Output> {
  const question = { ...questionOf(flags), method: flags.method };
  const { model, warnings: fileWarnings } = loadModel(file, flags);
  const solution = await withProgress(terminal.err, (context) => solve(model, question, context));
  const { method, kind, states, places, transitions, measures, timeToDeadlock } = solution;
  const unanswered = [...measures].flatMap(([name, { reason }]) =>
    reason ? [`The measure ${name} has no number: ${reason.replace(/\.$/, '')}.`] : [],
  );
  const warnings = [...fileWarnings, ...solution.warnings, ...unanswered];
  return {
    json: { method, kind, states, places, transitions, measures, timeToDeadlock, warnings },
    text: solutionText({ ...solution, warnings }, model.net.name, question.time),
  };
}
