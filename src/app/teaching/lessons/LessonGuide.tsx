import { useState } from 'react';
import { openOverlay } from '../../store/overlay.ts';
import { Button } from '../../ui/Button.tsx';
import { GuideFrame } from '../guide/GuideFrame.tsx';
import { setGuide } from '../guide/openGuide.ts';
import { lessons } from './lessons.ts';
import { startLesson } from './startLesson.ts';
import { useWork } from './useWork.ts';

export function LessonGuide({ id, at }: { id: string; at: number }) {
  const work = useWork();
  // A step stays done: the learner may leave the token game, or drag on, before reading.
  const [doneAt, setDoneAt] = useState(-1);
  const index = lessons.findIndex((lesson) => lesson.id === id);
  if (index < 0) return <GuideFrame title="This lesson is no longer offered" />;
  const { title, steps } = lessons[index];
  const step = steps.at(at);
  const next = lessons.at(index + 1);
  const isDone = doneAt === at;
  if (!isDone && work && step?.isDone(work)) setDoneAt(at);

  return (
    <GuideFrame title={title}>
      <div aria-live="polite" className="lesson-step">
        <h3 className="caption">{step ? `Step ${at + 1} of ${steps.length}` : 'Lesson complete'}</h3>
        <p>{step ? step.task : 'The net is yours to keep and change.'}</p>
        {step?.hint && !isDone && (
          <details key={at} className="lesson-hint">
            <summary>Show a hint</summary>
            <p>{step.hint}</p>
          </details>
        )}
        {step && isDone && (
          <p className="lesson-found">
            <strong>Done.</strong> {step.finding}
          </p>
        )}
      </div>
      <div className="lesson-buttons">
        {step ? (
          <Button variant="primary" disabled={!isDone} onClick={() => setGuide({ kind: 'lesson', id, step: at + 1 })}>
            {at + 1 < steps.length ? 'Next step' : 'Finish'}
          </Button>
        ) : (
          <Button variant="primary" onClick={() => (next ? startLesson(next) : openOverlay('gallery'))}>
            {next ? 'Next lesson' : 'Open the gallery'}
          </Button>
        )}
      </div>
    </GuideFrame>
  );
}
