import { useNets } from '../../store/nets.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { Later } from '../../ui/Later.tsx';
import { onDemand } from '../../ui/onDemand.tsx';
import { useOpenGuide } from './openGuide.ts';

const ExampleGuide = onDemand(async () => (await import('../gallery/ExampleGuide.tsx')).ExampleGuide);
const Welcome = onDemand(async () => (await import('./Welcome.tsx')).Welcome);
const LessonGuide = onDemand(async () => (await import('../lessons/LessonGuide.tsx')).LessonGuide);

/** The column beside the canvas. It has its width before its content is fetched, so that the net is fitted to the rest. */
export function GuideSlot() {
  const guide = useOpenGuide();
  const openId = useNets((nets) => nets.openId);
  if (!guide) return null;
  return (
    <div key={openId} className="guide-slot">
      <ErrorBoundary name="The guide">
        <Later>{guide.kind === 'welcome' && <Welcome />}</Later>
        {guide.kind === 'example' && <ExampleGuide id={guide.id} />}
        {guide.kind === 'lesson' && <LessonGuide id={guide.id} at={guide.step} />}
      </ErrorBoundary>
    </div>
  );
}
