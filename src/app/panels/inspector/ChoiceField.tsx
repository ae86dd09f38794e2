import { type ReactNode, useId } from 'react';

interface ChoiceFieldProps<Value extends string> {
  label: string;
  hint?: string;
  /** The text of each value. */
  options: Record<Value, string>;
  /** Undefined while the items of a selection differ. */
  value: Value | undefined;
  onChange(value: Value): void;
  /** Follows the list. */
  children?: ReactNode;
}

export function ChoiceField<Value extends string>(props: ChoiceFieldProps<Value>) {
  const { label, hint, options, value, onChange, children } = props;
  const id = useId();
  return (
    <div className="choice-field">
      <label className="field-label" htmlFor={id} title={hint}>
        {label}
      </label>
      <select id={id} className="input" value={value ?? ''} onChange={({ target }) => onChange(target.value as Value)}>
        {value === undefined && <option value="">mixed</option>}
        {Object.entries<string>(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
      {children}
    </div>
  );
}
