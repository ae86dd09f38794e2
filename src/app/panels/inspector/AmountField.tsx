import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { quoteName } from '../../../core/net/expressions/syntax.ts';
import type { Amount } from '../../../core/net/schema.ts';
import { beginGesture, endGesture, useDocument } from '../../store/document.ts';
import { IconButton } from '../../ui/Button.tsx';
import { constantOf, toAmount } from '../../ui/fields/amounts.ts';
import type { Reads } from '../../ui/fields/completions.ts';
import { ExpressionInput } from '../../ui/fields/ExpressionInput.tsx';
import { createParameter } from '../parameters/createParameter.ts';
import { ProblemNote } from '../problems/ProblemNote.tsx';
import { common, type Targets, useProblems } from './targets.ts';

interface AmountFieldProps<Item> {
  label: string;
  targets: Targets<Item>;
  /** The field's path in the file, to find its problems. */
  path?: string;
  read(item: Item): Amount | undefined;
  /** The unrounded amount, where `read` rounds: a parameter made of it must not change the net. */
  exact?(item: Item): Amount;
  /** `amount` is undefined when the field is emptied. */
  write(draft: Item, amount: Amount | undefined, text: string): void;
  /** What an empty field means. */
  placeholder: string;
  reads?: Reads;
  width?: 'half' | 'third';
  hint?: string;
  /** Sits beside the label. */
  control?: ReactNode;
}

/** A number or an expression, for all the selected items at once. */
export function AmountField<Item extends object>(props: AmountFieldProps<Item>) {
  const { label, targets, path, read, write, placeholder, reads = 'parameters', width, hint, control } = props;
  const noteId = useId();
  const parameters = useDocument(({ net }) => net.parameters);
  const shared = common(targets.items.map((item) => String(read(item) ?? '')));
  const text = shared ?? '';
  const problem = useProblems(targets).find(({ field }) => field === path);
  const [item] = targets.items;
  const value = shared ? constantOf(props.exact?.(item) ?? toAmount(text), parameters) : undefined;
  const change = (typed: string) =>
    targets.update((draft) => write(draft, typed.trim() ? toAmount(typed) : undefined, typed));

  const makeParameter = (number: number) => {
    const noun = label.split(' ')[0].toLowerCase();
    const owner = targets.items.length === 1 && 'name' in item ? `${item.name}_` : '';
    beginGesture();
    change(quoteName(createParameter(`${owner}${noun}`.replace(/[^\p{L}\p{M}\p{N}_]+/gu, '_'), number)));
    endGesture();
  };

  const isNumber = path !== 'guard' && constantOf(toAmount(text)) !== undefined;
  return (
    <>
      <div className={width}>
        <div className="field-label">
          <span title={hint}>{label}</span>
          {value !== undefined && typeof toAmount(text) === 'string' && (
            <span className="truncated">= {Number(value.toPrecision(4))}</span>
          )}
          <span className="field-controls">
            {control}
            {isNumber && value !== undefined && (
              <IconButton
                icon={SlidersHorizontal}
                label={`Make ${label.toLowerCase()} a parameter`}
                onClick={() => makeParameter(value)}
              />
            )}
          </span>
        </div>
        <ExpressionInput
          {...{ label, reads, problem }}
          value={text}
          placeholder={shared === undefined ? 'mixed' : placeholder}
          describedBy={problem && noteId}
          onChange={change}
        />
      </div>
      {problem && <ProblemNote id={noteId} problem={problem} text={text} />}
    </>
  );
}

/** The props of a field that is a plain property of its items. An emptied one takes `fallback`. */
export function property<Key extends string>(key: Key, fallback?: number) {
  type Holder = { [Name in Key]?: Amount };
  return {
    path: key,
    placeholder: String(fallback ?? 'none'),
    read: (item: Holder) => item[key],
    write(draft: Holder, amount: Amount | undefined = fallback) {
      if (amount === undefined) delete draft[key];
      else draft[key] = amount;
    },
  };
}
