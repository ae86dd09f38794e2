import { type ComponentProps, useId } from 'react';
import { notify } from '../../store/notices.ts';
import { useVisit } from './useVisit.ts';
import './fields.css';

interface TextFieldProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  label: string;
  value: string;
  /** Why this text cannot be taken, if it cannot. */
  check?(text: string): string | undefined;
  onChange(text: string): void;
  /** Changes at every key. Names wait until the field is left, since renaming rewrites expressions. */
  live?: boolean;
}

/** A one-line field whose text reaches the document only when it is valid. */
export function TextField({ label, value, check, onChange, live, className = '', ...props }: TextFieldProps) {
  const faultId = useId();
  const faultOf = (text: string | undefined) => (text === undefined || text === value ? undefined : check?.(text));
  const { inputProps, typed, abandon } = useVisit({
    value,
    replaces: true,
    onType: (text) => live && !faultOf(text) && onChange(text),
    onLeave(text) {
      const detail = faultOf(text);
      if (!detail) return live || onChange(text);
      abandon();
      notify({ tone: 'warning', title: `${label} was left as it was`, detail });
    },
  });
  const fault = faultOf(typed);
  return (
    <span className={`text-field ${className}`}>
      <input
        className="input"
        aria-label={label}
        aria-invalid={!!fault}
        aria-describedby={faultId}
        {...props}
        {...inputProps}
      />
      {fault && (
        <span id={faultId} className="floating text-field-fault" role="alert">
          {fault}
        </span>
      )}
    </span>
  );
}
