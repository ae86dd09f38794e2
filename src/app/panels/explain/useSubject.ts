import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { compileNet } from '../../../core/net/compile.ts';
import { measureOfTopic } from '../../../core/studies/explain/topic.ts';
import { useResults } from '../../store/results.ts';
import { useStanding } from '../results/useStanding.ts';
import type { Explained } from './explained.ts';
import { useInstant } from './instant.ts';
import type { StepsProps } from './steps/Step.tsx';
import { subjectOf } from './subject.ts';

/** The long run of Results, or the instant that Over time shows on the net. */
function useAnswered(isAtTime = false) {
  const results = useResults(useShallow(({ solution, net, failure }) => ({ solution, net, failure })));
  const standing = useStanding();
  const { instant } = useInstant();
  if (!isAtTime) return { ...results, standing, time: undefined };
  return { ...instant, failure: undefined, standing: instant?.isCurrent ? 'current' : 'stale' } as const;
}

/** What is known of the number. `steps` is absent while there is no solution, or the number is not in it. */
export function useSubject(explained: Explained) {
  const { kind, name, aspect, isAtTime } = explained;
  const { net, ...answered } = useAnswered(isAtTime);
  const { solution, time } = answered;
  const model = useMemo(() => net && compileNet(net).model, [net]);
  const subject = model && solution && subjectOf(explained, model, solution);
  // A curve of Over time may be of a measure that the open net lacks, so it is asked for by its expression.
  const curve = isAtTime && kind === 'measure' && net?.measures.find((measure) => measure.name === name);
  const topic = subject && { ...subject.topic, time, ...(curve && { expression: curve.expression }) };
  const measure = useMemo(() => model && topic && measureOfTopic(model, topic), [model, JSON.stringify(topic)]);

  let steps: StepsProps | undefined;
  if (model && solution && topic && measure) {
    if (!aspect) steps = { model, topic, measure, solution, result: explained };
    else if (subject.estimate) {
      const measures = new Map([[measure.name, subject.estimate]]);
      steps = {
        model,
        topic,
        measure,
        solution: { ...solution, measures },
        result: { kind: 'measure', name: measure.name },
      };
    }
  }
  return { ...answered, ...subject, steps };
}
