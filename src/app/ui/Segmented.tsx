import { useId } from 'react';
import './Segmented.css';

interface SegmentedProps<Value> {
  label: string;
  options: { value: Value; label: string; disabled?: boolean }[];
  /** None is chosen while the items of a selection differ. */
  value: Value | undefined;
  onChange(value: Value): void;
}

/** A choice among a few options, all in view. */
export function Segmented<Value extends string>({ label, options, value, onChange }: SegmentedProps<Value>) {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            disabled={option.disabled}
            onChange={() => onChange(option.value)}
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}
