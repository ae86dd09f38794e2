import { useEffect } from 'react';
import { toggleConcealed, togglePresenting } from '../../actions/presentingActions.ts';
import { fitNet } from '../../canvas/viewport.ts';
import { ModeSwitch } from '../../play/ModeSwitch.tsx';
import { useDocument } from '../../store/document.ts';
import { titleOf } from '../../store/nets.ts';
import { openOverlay } from '../../store/overlay.ts';
import { useView } from '../../store/view.ts';
import { Button } from '../../ui/Button.tsx';
import { useOpenGuide } from '../guide/openGuide.ts';
import './presenting.css';

const refit = () => requestAnimationFrame(fitNet);

/** A browser may refuse the full screen; the large type works without it. */
function fillScreen(): () => void {
  const page = document.documentElement;
  const onChange = () => document.fullscreenElement || useView.setState({ presenting: false });
  page.toggleAttribute('data-presenting', true);
  page.requestFullscreen?.().catch(() => {});
  document.addEventListener('fullscreenchange', onChange);
  // The net follows the room that the screen, the guide and the dock leave it.
  const room = new ResizeObserver(refit);
  for (const area of document.querySelectorAll('.canvas-area')) room.observe(area);
  return () => {
    document.removeEventListener('fullscreenchange', onChange);
    room.disconnect();
    page.toggleAttribute('data-presenting', false);
    if (document.fullscreenElement) document.exitFullscreen().then(refit, refit);
    refit();
  };
}

/** Stands in for the top bar, and the page is in presenting mode for as long as it does. */
export function PresentingBar() {
  const title = useDocument(({ net }) => titleOf(net));
  const concealed = useView((view) => view.concealed);
  const guide = useOpenGuide();
  useEffect(fillScreen, []);
  return (
    <header className="presenting-bar">
      <h1 className="truncated">{title}</h1>
      {guide && (
        <label>
          <input type="checkbox" className="presenting-guide" defaultChecked={guide.kind === 'lesson'} />
          Guide
        </label>
      )}
      <label>
        <input type="checkbox" className="presenting-panel" defaultChecked />
        Panel
      </label>
      <label>
        <input
          type="checkbox"
          role="switch"
          aria-checked={concealed}
          checked={concealed}
          onChange={toggleConcealed.run}
        />
        Hide results
      </label>
      <ModeSwitch />
      <Button onClick={() => openOverlay('gallery')}>Gallery</Button>
      <Button onClick={togglePresenting.run} aria-label="Stop presenting">
        Stop
      </Button>
    </header>
  );
}
