import { useId } from 'react';
import { setFiring } from '../../actions/timingActions.ts';
import { useCompiled } from '../../store/compiled.ts';
import { useDocument } from '../../store/document.ts';
import { differencesIn } from './differences.ts';
import { RuleComparison } from './RuleComparison.tsx';
import './firing.css';

const RULES = [
  ['atomic', 'Atomic', 'Tokens wait in their places while clocks race, and move when one ends.'],
  ['three-phase', 'Three-phase', 'A transition takes its tokens at once, holds them for its delay, then gives them.'],
] as const;

export function FiringRules() {
  const group = useId();
  const firing = useDocument(({ net }) => net.firing);
  const { model } = useCompiled();
  const isTimed = model && !model.net.untimed && model.transitions.length > 0;
  return (
    <div className="firing-rules">
      {RULES.map(([rule, name, meaning]) => (
        <label key={rule}>
          <input
            type="radio"
            name={group}
            // biome-ignore lint/a11y/noAutofocus: this loads after its popover has looked for a control to focus
            autoFocus={rule === firing}
            checked={rule === firing}
            onChange={() => setFiring(rule)}
          />
          <b>{name}</b> <span className="muted">{meaning}</span>
        </label>
      ))}
      {isTimed && <RuleComparison model={model} />}
      {isTimed &&
        differencesIn(model).map((sentence) => (
          <p key={sentence} className="muted">
            {sentence}
          </p>
        ))}
    </div>
  );
}
