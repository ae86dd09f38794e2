import { type KeyboardEvent, useId, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Problem } from '../../../core/net/problems.ts';
import { currentNet } from '../../store/document.ts';
import { ErrorBoundary } from '../ErrorBoundary.tsx';
import { onDemand } from '../onDemand.tsx';
import { type Completion, completionsAt, type Reads } from './completions.ts';
import { useVisit } from './useVisit.ts';
import './fields.css';

const Suggestions = onDemand(async () => (await import('./Suggestions.tsx')).Suggestions);

interface ExpressionInputProps {
  label: string;
  value: string;
  reads: Reads;
  placeholder?: string;
  problem?: Problem;
  /** The element that explains the problem. */
  describedBy?: string;
  autoFocus?: boolean;
  onChange(text: string): void;
}

const NO_OFFER = { completions: [] as Completion[], active: -1 };

/** Completes names and underlines the faulty characters. It wraps, so that a long expression is seen whole. */
export function ExpressionInput({
  label,
  value,
  reads,
  problem,
  describedBy,
  onChange,
  ...props
}: ExpressionInputProps) {
  const listId = useId();
  const input = useRef<HTMLTextAreaElement>(null);
  const { inputProps, type } = useVisit({ value, onType: onChange, replaces: reads !== 'terms' });
  const [{ completions, active }, setOffer] = useState(NO_OFFER);
  const text = inputProps.value;
  const close = () => setOffer(NO_OFFER);

  const change = (next: string, caret: number) => {
    type(next);
    const found = completionsAt(next, caret, currentNet(), reads);
    setOffer({ completions: found, active: found[0]?.isName ? 0 : -1 });
  };
  const accept = ({ start, end, text: inserted, caret }: Completion) => {
    flushSync(() => change(text.slice(0, start) + inserted + text.slice(end), start + caret));
    input.current?.setSelectionRange(start + caret, start + caret);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>) => {
    const { key } = event;
    const count = completions.length;
    if (count && key === 'ArrowDown') setOffer({ completions, active: (active + 1) % count });
    else if (count && key === 'ArrowUp') setOffer({ completions, active: (active > 0 ? active : count) - 1 });
    else if (count && key === 'Escape') close();
    else if (active >= 0 && (key === 'Enter' || key === 'Tab')) accept(completions[active]);
    else {
      if (count && /^(Arrow|Home|End)/.test(key)) close();
      return inputProps.onKeyDown(event);
    }
    event.preventDefault();
  };

  // A number's span counts the digits of its value, which need not be those that were typed.
  const span =
    problem && (problem.span && !Number(text.replace(',', '.')) ? problem.span : { start: 0, end: text.length });
  return (
    <div className="expression-input">
      <div className="input" aria-hidden>
        {text.slice(0, span?.start)}
        {span && <mark>{text.slice(span.start, span.end) || '\u00a0'}</mark>}
        {span && text.slice(span.end)}
        {'\u200b'}
      </div>
      <textarea
        {...props}
        {...inputProps}
        ref={input}
        className="input"
        rows={1}
        aria-label={label}
        aria-invalid={!!problem}
        aria-describedby={describedBy}
        aria-autocomplete="list"
        aria-controls={completions.length ? listId : undefined}
        aria-activedescendant={active >= 0 ? `${listId}-${active}` : undefined}
        onChange={({ target }) => change(target.value, target.selectionStart)}
        onKeyDown={onKeyDown}
        onClick={close}
        onBlur={() => {
          close();
          inputProps.onBlur();
        }}
      />
      <ErrorBoundary name="The suggestions" cramped>
        <Suggestions id={listId} anchor={input} {...{ completions, active, accept }} />
      </ErrorBoundary>
    </div>
  );
}
