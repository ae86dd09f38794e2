import {
  type ComponentProps,
  cloneElement,
  type ReactElement,
  type ReactNode,
  useDeferredValue,
  useRef,
  useState,
} from 'react';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { onDemand } from './onDemand.tsx';

const OpenPopover = onDemand(async () => (await import('./OpenPopover.tsx')).OpenPopover);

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
      <ErrorBoundary name={label} setOpen={setOpen}>
        {open && isFetched && (
          <OpenPopover label={label} button={button} onClose={() => setOpen(false)}>
            {children}
          </OpenPopover>
        )}
      </ErrorBoundary>
    </>
  );
}
