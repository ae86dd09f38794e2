import { toggleConcealed } from '../../actions/presentingActions.ts';
import { useDocument } from '../../store/document.ts';
import { Button } from '../../ui/Button.tsx';
import './presenting.css';

/** Stands in for the side panel's content, and names what there is to guess. */
export function Concealed() {
  const measures = useDocument(({ net }) => net.measures);
  return (
    <div className="concealed">
      <p className="muted">The results are hidden. What do you expect?</p>
      <dl>
        {measures.map(({ name, expression }) => (
          <div key={name}>
            <dt>
              {name} <code className="muted">{expression}</code>
            </dt>
            <dd>?</dd>
          </div>
        ))}
      </dl>
      <Button variant="primary" onClick={toggleConcealed.run}>
        Reveal the results
      </Button>
    </div>
  );
}
