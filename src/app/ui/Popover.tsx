import {
  type ComponentProps,
  cloneElement,
  lazy,
  type ReactElement,
  type ReactNode,
  useDeferredValue,
  useRef,
  useState,
} from 'react';
import { ErrorBoundary } from './ErrorBoundary.tsx';

const OpenPopover = lazy(async () => ({ default: (await import('./OpenPopover.tsx')).OpenPopover }));

interface PopoverProps {
  label: string;
  /** The button that opens it. */
  trigger: ReactElement<ComponentProps<'button'>>;
  children: ReactNode;
}

/** While it is closed it is only a button, and none of the code that places it is fetched. */
export function Popover({ label, trigger, children }: PopoverProps) {
  const button = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  const isFetched = useDeferredValue(open);
  return (
    <>
      {cloneElement(trigger, {
        ref: button,
        'aria-haspopup': 'dialog',
        'aria-expanded': open,
        onClick: () => setOpen(!open),
      })}
      <ErrorBoundary name={label}>
        {open && isFetched && (
          <OpenPopover label={label} button={button} onClose={() => setOpen(false)}>
            {children}
          </OpenPopover>
        )}
      </ErrorBoundary>
    </>
  );
}
