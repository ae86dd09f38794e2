import { openOverlay } from '../../store/overlay.ts';
import { Button } from '../../ui/Button.tsx';

export function GettingStarted() {
  return (
    <div className="results getting-started">
      <h3>Draw a net, and its results appear here</h3>
      <ol>
        <li>Pick the circle among the tools, and put down a place. </li>
        <li>Drag from it to empty canvas. That makes a transition and its arc; drag on to close a cycle.</li>
        <li>Select a place to give it tokens, or a transition to give it a rate.</li>
      </ol>
      <p className="muted">
        Or{' '}
        <Button variant="link" onClick={() => openOverlay('lessons')}>
          take a lesson
        </Button>
        , start from{' '}
        <Button variant="link" onClick={() => openOverlay('gallery')}>
          an example
        </Button>
        , or drop a file on the page.
      </p>
    </div>
  );
}
