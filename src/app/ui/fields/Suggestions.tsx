import { Popover } from 'radix-ui';
import type { RefObject } from 'react';
import type { Completion } from './completions.ts';

interface SuggestionsProps {
  id: string;
  anchor: RefObject<HTMLElement | null>;
  completions: Completion[];
  active: number;
  accept(completion: Completion): void;
}

const keepFocus = (event: { preventDefault(): void }) => event.preventDefault();

/** The focus stays in the field, which handles the keys. */
export function Suggestions({ id, anchor, completions, active, accept }: SuggestionsProps) {
  if (!completions.length) return null;
  return (
    <Popover.Root open>
      <Popover.Anchor virtualRef={anchor as RefObject<HTMLElement>} />
      <Popover.Portal>
        <Popover.Content
          id={id}
          role="listbox"
          aria-label="Suggestions"
          className="floating suggestions"
          side="top"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          data-keeps-focus
          onMouseDown={keepFocus}
          onOpenAutoFocus={keepFocus}
          onCloseAutoFocus={keepFocus}
        >
          {completions.map((completion, index) => (
            <button
              key={completion.text}
              id={`${id}-${index}`}
              type="button"
              role="option"
              className="option"
              tabIndex={-1}
              aria-selected={index === active}
              onClick={() => accept(completion)}
            >
              <code className="truncated">{completion.text}</code>
              <span className="option-aside">{completion.hint}</span>
            </button>
          ))}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
