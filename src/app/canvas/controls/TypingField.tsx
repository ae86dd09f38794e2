import { useViewportStore } from '@xyflow/react';
import { type ChangeEvent, type KeyboardEvent, useMemo, useRef, useState } from 'react';
import { notify } from '../../store/notices.ts';
import { useTool } from '../../store/tool.ts';
import { focusCanvas } from '../viewport.ts';
import { type Typed, typedOf } from './typing.ts';
import './TypingField.css';

/** The field in which a name, a number or a note is typed in place. */
export function TypingField() {
  const typing = useTool((state) => state.typing);
  const typed = useMemo(() => typing && typedOf(typing), [typing]);
  return typed && <Field key={JSON.stringify(typing)} typed={typed} multiline={typing?.kind === 'note'} />;
}

function takeFocus(field: HTMLInputElement | HTMLTextAreaElement | null): void {
  field?.focus({ preventScroll: true });
  field?.select();
}

function Field({ typed, multiline }: { typed: Typed; multiline: boolean }) {
  const [text, setText] = useState(typed.text);
  const closed = useRef(false);
  // From afar the field keeps a size that can be read.
  const scale = useViewportStore(({ transform }) => Math.max(1, 1 / transform[2]));
  const objection = typed.objection?.(text.trim());

  const close = (keep: boolean) => {
    if (closed.current) return;
    closed.current = true;
    useTool.setState({ typing: undefined });
    if (!keep || text === typed.text) return;
    if (objection) notify({ tone: 'warning', title: `${typed.label} not changed`, detail: objection });
    else typed.commit(text.trim());
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const enter = event.key === 'Enter' && !(multiline && event.shiftKey);
    if (event.nativeEvent.isComposing || (!enter && event.key !== 'Escape')) return;
    event.preventDefault();
    event.stopPropagation();
    if (enter && objection) return;
    close(enter);
    focusCanvas();
  };
  const field = {
    ref: takeFocus,
    value: text,
    'aria-label': typed.label,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => setText(event.target.value),
    onBlur: () => close(true),
    onKeyDown,
  };
  const lines = text.split('\n');
  const width = `${Math.min(52, Math.max(multiline ? 24 : 6, ...lines.map((line) => line.length + 1))) + 2}ch`;
  return (
    <div
      className="typing nopan"
      data-multiline={multiline || undefined}
      style={{ left: typed.at.x, top: typed.at.y, scale: String(scale) }}
    >
      {multiline ? (
        <textarea {...field} rows={lines.length} style={{ width }} placeholder="Shift+Enter starts a line" />
      ) : (
        <input {...field} style={{ width }} aria-invalid={!!objection} spellCheck={false} autoCapitalize="off" />
      )}
      {objection && <p role="alert">{objection}</p>}
    </div>
  );
}
