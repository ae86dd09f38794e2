import { Popover as Radix } from 'radix-ui';
import type { ReactNode } from 'react';

interface PopoverProps {
  label: string;
  /** The button that opens it. */
  trigger: ReactNode;
  children: ReactNode;
}

/** In a field, Escape puts back what was there; only the next one closes. */
function leaveEscapeToFields(event: KeyboardEvent): void {
  if (event.target instanceof Element && event.target.matches('.input')) event.preventDefault();
}

export function Popover({ label, trigger, children }: PopoverProps) {
  return (
    <Radix.Root>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className="floating popover"
          aria-label={label}
          sideOffset={6}
          collisionPadding={8}
          onEscapeKeyDown={leaveEscapeToFields}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
