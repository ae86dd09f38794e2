import { type ComponentType, memo, useDeferredValue, useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { counted } from '../../../core/text.ts';
import { createChoices } from '../../store/choices.ts';
import { compiledOf } from '../../store/compiled.ts';
import { useDocument } from '../../store/document.ts';
import { useResults } from '../../store/results.ts';
import { Button } from '../../ui/Button.tsx';
import type { Study } from '../../workers/endpoints/studyEndpoints.ts';
import { useQuestion } from '../asking/useQuestion.ts';
import { Note } from './StudyFrame.tsx';

/** Above this many states or nodes a study takes minutes and much memory, so it waits to be asked. */
const LARGE = { states: 200_000, nodes: 2000 };

const useConsent = createChoices({ given: false });

/** The open net, with what the main analysis asks of it. It stays the same object while only the drawing changes. */
export function useStudy(): Study {
  const net = useDocument(
    useShallow(({ net }) => ({
      ...(compiledOf(net).model?.net ?? net),
      parameters: net.parameters,
      scenarios: net.scenarios,
    })),
  );
  const question = useQuestion();
  return useMemo(() => ({ net, question }), [net, question]);
}

/** Only the first results tell what a study would cost, and one begun sooner would hold them up. */
function useIsSized(): boolean {
  const isKnown = useResults(({ progress, solution }) => !progress || (!!solution && solution.kind !== 'bounds'));
  const [wasKnown, setWasKnown] = useState(isKnown);
  if (isKnown && !wasKnown) setWasKnown(true);
  return wasKnown;
}

/** Makes a tab of a panel that needs a sound net. */
export function studyTab(Panel: ComponentType<{ study: Study }>) {
  const Remembered = memo(Panel);
  function StudyTab() {
    const study = useStudy();
    const cost = useResults(({ solution, failure, cancelled }) => {
      if (cancelled) return 'The analysis was cancelled.';
      if (failure?.code === 'limit') return 'This net is beyond a limit, and each point of a study may be too.';
      const states = solution?.states ?? 0;
      const nodes = study.net.places.length + study.net.transitions.length;
      const size = states > LARGE.states ? counted(states, 'state') : nodes > LARGE.nodes && counted(nodes, 'node');
      return size && `This net has ${size}, so a study of it takes a while.`;
    });
    const { given } = useConsent();
    const isSized = useIsSized();
    const isSound = useDocument(({ net }) => !!compiledOf(net).model);
    const isEmpty = !study.net.transitions.length || !study.net.places.length;
    const sound = isSound && !isEmpty ? study : undefined;
    // A chart is redrawn in the time that the main results leave free.
    const drawn = useDeferredValue(sound);
    if (isEmpty) return <Note>Draw a net, and its curves will show here.</Note>;
    if (!isSound) return <Note>The net has problems. They are listed under Results.</Note>;
    if (!isSized && !given) return <Note>Waiting for the results…</Note>;
    if (!cost || given) {
      return (
        <div className="study-tab" data-behind={drawn !== study || undefined}>
          {drawn && <Remembered study={drawn} />}
        </div>
      );
    }
    return (
      <Note>
        {cost} <Button onClick={() => useConsent.setState({ given: true })}>Study it anyway</Button>
      </Note>
    );
  }
  return function TabOfOpenNet() {
    return <StudyTab key={useDocument((state) => state.opening)} />;
  };
}
