import { useNets } from '../store/nets.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { onDemand } from '../ui/onDemand.tsx';
import { useOpenGuide } from './guides.ts';

const ExampleGuide = onDemand(async () => (await import('./ExampleGuide.tsx')).ExampleGuide);
const LessonGuide = onDemand(async () => (await import('../lessons/LessonGuide.tsx')).LessonGuide);

/** The column beside the canvas. It has its width before its content is fetched, so that the net is fitted to the rest. */
export function GuideSlot() {
  const guide = useOpenGuide();
  const openId = useNets((nets) => nets.openId);
  if (!guide) return null;
  return (
    <div key={openId} className="guide-slot">
      <ErrorBoundary name="The guide">
        {guide.kind === 'example' ? <ExampleGuide id={guide.id} /> : <LessonGuide id={guide.id} at={guide.step} />}
      </ErrorBoundary>
    </div>
  );
}
