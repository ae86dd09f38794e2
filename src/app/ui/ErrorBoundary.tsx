import { Component, type ReactNode, Suspense } from 'react';
import { toFailure } from '../../core/errors.ts';
import { Button } from './Button.tsx';
import { Callout } from './Callout.tsx';

interface Props {
  /** Begins a sentence: "The canvas". */
  name: string;
  children: ReactNode;
}

/** Keeps a part of the page that fails, or is still loading, from taking the rest with it. */
export class ErrorBoundary extends Component<Props, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { message: toFailure(error).message };
  }

  override render() {
    const { message } = this.state;
    if (message === undefined) return <Suspense>{this.props.children}</Suspense>;
    return (
      <Callout tone="error" title={`${this.props.name} could not be shown`}>
        <p>{message}</p>
        <p className="muted">Your net is unchanged.</p>
        <div className="callout-actions">
          <Button onClick={() => this.setState({ message: undefined })}>Try again</Button>
          <Button onClick={() => location.reload()}>Reload the page</Button>
        </div>
      </Callout>
    );
  }
}
