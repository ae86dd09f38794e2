import { SlidersHorizontal } from 'lucide-react';
import { type CSSProperties, useMemo, useState } from 'react';
import { wholeParameters } from '../../../core/net/wholeParameters.ts';
import { useCompiled } from '../../store/compiled.ts';
import { currentNet, useDocument } from '../../store/document.ts';
import { prefer, usePreferences } from '../../store/preferences.ts';
import { Button } from '../../ui/Button.tsx';
import { createParameter } from './createParameter.ts';
import { ParameterRow } from './ParameterRow.tsx';
import './Parameters.css';

export function Parameters() {
  const parameters = useDocument(({ net }) => net.parameters);
  const opening = useDocument((state) => state.opening);
  const compiled = useCompiled();
  // The compiled net stays the same while nodes are dragged.
  const counts = useMemo(() => wholeParameters(currentNet()), [compiled]);
  const open = usePreferences((state) => state.dockOpen);
  const invites = usePreferences((state) => !state.knowsSliders) && open && parameters.length > 0;
  const [added, setAdded] = useState<string>();
  const longestName = parameters.reduce((longest, { name }) => Math.max(longest, name.length), 0);

  return (
    <section className="parameters" aria-label="Parameters">
      <header className="tab-bar">
        <h2 className="tab" data-state="active">
          Parameters
        </h2>
        {invites && (
          <p className="invitation truncated">
            Drag a slider<span> to see its effect</span>
          </p>
        )}
        <Button variant="link" aria-label="Add parameter" onClick={() => setAdded(createParameter('x', 1))}>
          Add
        </Button>
      </header>
      {open && !parameters.length && (
        <p className="muted parameters-empty">
          A parameter gives a number a slider. Select a place or a transition and press{' '}
          <SlidersHorizontal size={13} aria-label="Make a parameter" /> beside any number.
        </p>
      )}
      {open && parameters.length > 0 && (
        <ul
          key={opening}
          style={{ '--name-length': Math.min(longestName, 14) } as CSSProperties}
          onBlur={() => setAdded(undefined)}
          onInput={({ target }) =>
            invites && (target as HTMLInputElement).type === 'range' && prefer({ knowsSliders: true })
          }
        >
          {parameters.map((parameter, index) => (
            <ParameterRow
              // Not its name, or a row would lose the focus when it is renamed.
              key={`${index} of ${parameters.length}`}
              parameter={parameter}
              isCount={counts.has(parameter.name)}
              isNew={parameter.name === added}
            />
          ))}
        </ul>
      )}
    </section>
  );
}
