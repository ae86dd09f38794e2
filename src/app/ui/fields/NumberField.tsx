import { constantOf, toAmount } from './amounts.ts';
import { TextField } from './TextField.tsx';

interface NumberFieldProps {
  label: string;
  value: number | undefined;
  placeholder?: string;
  check?(value: number): string | undefined;
  onChange(value: number): void;
  /** Allows the field to be emptied. */
  onClear?(): void;
}

/** Takes a number, or arithmetic such as `1/3` that gives one. */
export function NumberField({ value, check, onChange, onClear, ...props }: NumberFieldProps) {
  const read = (text: string) => constantOf(toAmount(text));
  return (
    <TextField
      live
      className="number-field"
      value={String(value ?? '')}
      title={value?.toString()}
      check={(text) => {
        const number = read(text);
        if (number !== undefined) return check?.(number);
        return onClear && !text.trim() ? undefined : 'Type a number, such as 0.5 or 1/3.';
      }}
      onChange={(text) => {
        const number = read(text);
        if (number === undefined) onClear?.();
        else onChange(number);
      }}
      {...props}
    />
  );
}
