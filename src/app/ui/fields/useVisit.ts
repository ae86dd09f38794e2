import { type ChangeEvent, type FocusEvent, type KeyboardEvent, useEffect, useRef, useState } from 'react';
import { useGesture } from './useGesture.ts';

type Input = HTMLInputElement | HTMLTextAreaElement;

interface VisitOptions {
  /** The document's value, shown whenever nothing is being typed. */
  value: string;
  onType?(text: string): void;
  /** Called when the field is left with changed text, unless by Escape. */
  onLeave?(text: string): void;
  /** Enter starts a new line. */
  multiline?: boolean;
  /** The text is selected on arrival, so that typing replaces it. */
  replaces?: boolean;
}

/** A visit to a text field is one undo step. Enter ends it, and Escape ends it as if it had never been. */
export function useVisit({ value, onType, onLeave, multiline, replaces }: VisitOptions) {
  const gesture = useGesture();
  const [draft, setDraft] = useState<{ text: string; original: string }>();
  const [focused, setFocused] = useState<Input>();
  const escaping = useRef(false);

  // The canvas starts its own gesture on pointer down, before the browser would move the focus.
  useEffect(() => {
    if (!focused) return;
    const leave = ({ target }: PointerEvent) => {
      if (target instanceof Element && target !== focused && !target.closest('[data-keeps-focus]')) focused.blur();
    };
    document.addEventListener('pointerdown', leave, true);
    return () => document.removeEventListener('pointerdown', leave, true);
  }, [focused]);

  const type = (text: string) => {
    const original = draft?.original ?? value;
    setDraft({ text, original });
    if (text === original) return gesture.cancel();
    gesture.begin();
    onType?.(text);
  };

  const inputProps = {
    value: draft?.text ?? value,
    spellCheck: false,
    autoComplete: 'off',
    autoCapitalize: 'off',
    onChange: (event: ChangeEvent<Input>) => type(event.target.value),
    onFocus(event: FocusEvent<Input>) {
      setFocused(event.target);
      if (replaces) event.target.select();
    },
    onBlur() {
      if (escaping.current) gesture.cancel();
      else if (draft && draft.text !== draft.original) onLeave?.(draft.text);
      escaping.current = false;
      gesture.end();
      setDraft(undefined);
      setFocused(undefined);
    },
    onKeyDown(event: KeyboardEvent<Input>) {
      const ends = event.key === 'Escape' || (event.key === 'Enter' && !multiline);
      if (!ends || event.nativeEvent.isComposing) return;
      event.preventDefault();
      escaping.current = event.key === 'Escape';
      event.currentTarget.blur();
    },
  };
  return { inputProps, type, typed: draft?.text, abandon: gesture.cancel };
}
