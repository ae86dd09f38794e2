import { Popover } from 'radix-ui';
import type { ReactNode, RefObject } from 'react';

interface OpenPopoverProps {
  label: string;
  button: RefObject<HTMLElement | null>;
  onClose(): void;
  children: ReactNode;
}

/** In a field, Escape puts back what was there; only the next one closes. */
function leaveEscapeToFields(event: KeyboardEvent): void {
  if (event.target instanceof Element && event.target.matches('.input')) event.preventDefault();
}

export function OpenPopover({ label, button, onClose, children }: OpenPopoverProps) {
  // The button closes it by itself, and would otherwise open it again.
  const ignoreButton = (event: Event) => {
    if (event.target instanceof Node && button.current?.contains(event.target)) event.preventDefault();
  };
  const returnFocus = () => {
    if (document.activeElement === document.body) button.current?.focus();
  };
  return (
    <Popover.Root open onOpenChange={onClose}>
      <Popover.Anchor virtualRef={button as RefObject<HTMLElement>} />
      <Popover.Portal>
        <Popover.Content
          className="floating popover"
          aria-label={label}
          sideOffset={6}
          collisionPadding={8}
          onEscapeKeyDown={leaveEscapeToFields}
          onInteractOutside={ignoreButton}
          onCloseAutoFocus={returnFocus}
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
