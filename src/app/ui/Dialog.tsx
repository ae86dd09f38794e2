import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { IconButton } from './Button.tsx';
import { usesTouch } from './touch.ts';
import './Dialog.css';

interface DialogProps {
  title: string;
  onClose(): void;
  /** In pixels. */
  width?: number;
  /** No heading and no padding: the title is for screen readers alone. */
  bare?: boolean;
  /** Buttons along the bottom. */
  footer?: ReactNode;
  children: ReactNode;
}

/** A field that took the focus unasked would bring up the screen's keyboard over the dialog. */
function spareFingers(event: Event): void {
  if (!usesTouch() || !(event.target instanceof HTMLElement)) return;
  event.preventDefault();
  event.target.focus();
}

/** A body with no control in it takes the focus itself. */
function scrollByKeys(body: HTMLElement | null): void {
  if (body && !body.querySelector('a, button, input, select, textarea')) body.tabIndex = 0;
}

/** A modal dialog, open for as long as it is mounted. */
export function Dialog({ title, onClose, width = 480, bare, footer, children }: DialogProps) {
  const [opener] = useState(document.activeElement);
  const returnFocus = () => {
    if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
  };
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        {/* Radix's own overlay locks scrolling with an inline style sheet, which the security policy forbids. */}
        <div className="dialog-overlay" />
        <Radix.Content
          className="dialog"
          style={{ width }}
          aria-describedby={undefined}
          onOpenAutoFocus={bare ? undefined : spareFingers}
          onCloseAutoFocus={returnFocus}
        >
          <Radix.Title className={bare ? 'visually-hidden' : 'dialog-title'}>{title}</Radix.Title>
          {bare ? (
            children
          ) : (
            <div className="dialog-body" ref={scrollByKeys}>
              {children}
            </div>
          )}
          {footer && <div className="dialog-footer">{footer}</div>}
          {!bare && <IconButton icon={X} label="Close" className="dialog-close" onClick={onClose} />}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
