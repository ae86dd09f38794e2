import { Settings2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { listNames } from '../../../core/text.ts';
import { IconButton } from '../../ui/Button.tsx';
import { MOST_SERIES } from '../../ui/charts/marks.tsx';
import { Popover } from '../../ui/Popover.tsx';
import type { ResultChoice } from './resultChoices.ts';

const LISTED = 60;

interface ChooserProps {
  label: string;
  options: { id: string; label: string }[];
  value: string;
  onChange(id: string): void;
}

/** A word of the panel's sentence that can be changed. Its options are made only once it is approached. */
export function Chooser({ label, options, value, onChange }: ChooserProps) {
  const [approached, setApproached] = useState(false);
  const approach = () => setApproached(true);
  return (
    <select
      className="study-word"
      aria-label={label}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      onFocus={approach}
      onPointerEnter={approach}
    >
      {options
        .filter(({ id }) => approached || options.length <= LISTED || id === value)
        .map((option) => (
          <option key={option.id} value={option.id}>
            {option.label}
          </option>
        ))}
    </select>
  );
}

interface CheckProps {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
}

export function Check({ label, onChange, ...props }: CheckProps) {
  return (
    <label className="study-check">
      <input type="checkbox" onChange={({ target }) => onChange(target.checked)} {...props} />
      <span className="truncated">{label}</span>
    </label>
  );
}

interface ResultsChooserProps {
  options: ResultChoice[];
  chosen: ResultChoice[];
  onChange(ids: string[]): void;
}

/** Chooses the results that get a curve each. */
export function ResultsChooser(props: ResultsChooserProps) {
  const { chosen } = props;
  const words =
    chosen.length > 1
      ? listNames(
          chosen.map(({ name }) => name),
          3,
        )
      : chosen[0].label;
  const trigger = (
    <button type="button" className="study-word truncated" aria-label={`Results shown: ${words}`}>
      {words}
    </button>
  );
  return (
    <Popover label="Results shown" trigger={trigger}>
      <ResultList {...props} />
    </Popover>
  );
}

function ResultList({ options, chosen, onChange }: ResultsChooserProps) {
  const [filter, setFilter] = useState('');
  const ids = chosen.map(({ id }) => id);
  const found = options.filter(({ label }) => label.toLowerCase().includes(filter.trim().toLowerCase()));
  return (
    <div className="study-results">
      {options.length > 16 && (
        <input
          type="search"
          className="input"
          aria-label="Find a result"
          placeholder="Find a result"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      )}
      <ul>
        {found.slice(0, LISTED).map(({ id, label }) => (
          <li key={id}>
            <Check
              label={label}
              checked={ids.includes(id)}
              disabled={ids.length === (ids.includes(id) ? 1 : MOST_SERIES)}
              onChange={(checked) => onChange(checked ? [...ids, id] : ids.filter((other) => other !== id))}
            />
            <button
              type="button"
              className="button button-link"
              aria-label={`Only ${label}`}
              onClick={() => onChange([id])}
            >
              Only
            </button>
          </li>
        ))}
      </ul>
      {found.length > LISTED && <p className="muted">Type a name to find the others.</p>}
    </div>
  );
}

export function StudySettings({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Popover label={label} trigger={<IconButton icon={Settings2} label={label} />}>
      <div className="fields">{children}</div>
    </Popover>
  );
}
