import { Component, type ReactNode, Suspense, useEffect } from 'react';
import { toFailure } from '../../core/errors.ts';
import { useDocument } from '../store/document.ts';
import { notify } from '../store/notices.ts';
import { Button } from './Button.tsx';
import { Callout } from './Callout.tsx';
import { forgetFailedLoads, useArrivals } from './onDemand.tsx';

interface Props {
  /** Begins a sentence: "The canvas". */
  name: string;
  /** The part has no room for a message, so a notice tells of its failure. */
  cramped?: boolean;
  /** Of a dialog or a popover. A failure closes it, and its notice opens it again. */
  setOpen?(open: boolean): void;
  children: ReactNode;
}

/**
 * Keeps a part of the page that fails, or is still loading, from taking the rest with it. The part is tried again on
 * request, and whenever the net changes, since the net may be what it stumbled on.
 */
export class ErrorBoundary extends Component<Props, { message?: string }> {
  override state: { message?: string } = {};
  private hasNotified = false;
  private unsubscribe?: () => void;

  static getDerivedStateFromError(error: unknown) {
    return { message: toFailure(error).message };
  }

  private readonly reset = () => this.setState({ message: undefined });
  private readonly redraw = () => this.forceUpdate();
  private readonly title = () => `${this.props.name} could not be shown`;

  override componentDidCatch(error: unknown) {
    const { cramped, setOpen } = this.props;
    forgetFailedLoads();
    const tryAgain = () => {
      this.hasNotified = false;
      this.reset();
      setOpen?.(true);
    };
    if (setOpen || (cramped && !this.hasNotified)) {
      const action = { label: 'Try again', run: tryAgain };
      notify({ tone: 'error', title: this.title(), detail: toFailure(error).message, action });
      this.hasNotified = true;
    }
    if (setOpen) {
      setOpen(false);
      this.reset();
    } else {
      this.unsubscribe ??= useDocument.subscribe((now, before) => {
        if (now.net !== before.net && this.state.message !== undefined) this.reset();
      });
    }
  }

  override componentWillUnmount() {
    this.unsubscribe?.();
    this.unsubscribe = undefined;
  }

  override render() {
    const { children, cramped, setOpen } = this.props;
    const { message } = this.state;
    if (message === undefined) return <Suspense fallback={<Waiting onArrival={this.redraw} />}>{children}</Suspense>;
    if (cramped || setOpen) return null;
    return (
      <Callout tone="error" title={this.title()}>
        <p>{message}</p>
        <p className="muted">Your net is unchanged.</p>
        <div className="callout-actions">
          <Button onClick={this.reset}>Try again</Button>
          <Button onClick={() => location.reload()}>Reload the page</Button>
        </div>
      </Callout>
    );
  }
}

/** React itself returns to a part at its lowest priority, which the reports of a long run can put off for ever. */
function Waiting({ onArrival }: { onArrival(): void }) {
  const arrivals = useArrivals();
  useEffect(onArrival, [arrivals, onArrival]);
  return null;
}
