import { openOverlay } from '../../store/overlay.ts';
import { useView } from '../../store/view.ts';
import { Button } from '../../ui/Button.tsx';
import { GuideFrame } from './GuideFrame.tsx';

/** The guide of a first visit. It tells the first example's story itself, and so needs none of the gallery. */
export function Welcome() {
  const concealed = useView((view) => view.concealed);
  return (
    <GuideFrame title="Welcome">
      <p>
        This net is a queue whose server can break down. Circles hold tokens, and bars move them. Blue numbers are mean
        tokens, and orange ones firings per unit of time.
      </p>
      {!concealed && (
        <>
          <h3 className="caption">Things to try</h3>
          <ol>
            <li>Drag γ, the rate of failures, and watch the loss.</li>
            <li>
              Press <b>?</b> beside a result to see where it comes from.
            </li>
            <li>
              Press <b>Play</b>, and fire arrive.
            </li>
          </ol>
        </>
      )}
      <div className="guide-ways">
        <Button variant="primary" onClick={() => openOverlay('lessons')}>
          Take a lesson
        </Button>
        <Button onClick={() => openOverlay('gallery')}>Browse the gallery</Button>
      </div>
    </GuideFrame>
  );
}
