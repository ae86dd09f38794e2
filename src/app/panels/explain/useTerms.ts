import type { Estimate } from '../../../core/methods/solution.ts';
import type { Expression } from '../../../core/net/expressions/syntax.ts';
import { toText } from '../../../core/net/expressions/write.ts';
import type { Model } from '../../../core/net/model.ts';
import { studyKey } from '../../studies/asking/studyKey.ts';
import { useAnswer } from '../../studies/asking/useAnswer.ts';
import { useQuestion } from '../../studies/asking/useQuestion.ts';
import { askPool } from '../../workers/studyPool.ts';

/** A solution keeps only whole measures, so the method is asked again with each term as one. Without terms it is not. */
export function useTerms(method: string, model: Model, leaves: Expression[]): (Estimate | undefined)[] | undefined {
  const measures = leaves.map((leaf, at) => ({ name: `term ${at}`, expression: toText(leaf) }));
  const study = { net: { ...model.net, measures }, question: useQuestion() };
  const { answer, isCurrent } = useAnswer(leaves.length ? method + studyKey(study) : undefined, async (asking) => {
    const { solution } = (await askPool('attempt', { ...study, id: method }, asking)).answer;
    return measures.map(({ name }) => solution?.measures.get(name));
  });
  return isCurrent ? answer : undefined;
}
