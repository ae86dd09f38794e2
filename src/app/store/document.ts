import { produce } from 'immer';
import { create } from 'zustand';
import { emptyNet, type Net } from '../../core/net/schema.ts';

const MAX_UNDO_STEPS = 500;

interface DocumentState {
  net: Net;
  /** Rises when another net is opened in place of this one. */
  opening: number;
  past: Net[];
  future: Net[];
  /** The net as it was when the gesture in progress began. */
  beforeGesture: Net | undefined;
}

export const useDocument = create<DocumentState>(() => ({
  net: emptyNet(),
  opening: 0,
  past: [],
  future: [],
  beforeGesture: undefined,
}));

export const currentNet = () => useDocument.getState().net;

const remember = (past: Net[], net: Net) => ({ past: [...past, net].slice(-MAX_UNDO_STEPS), future: [] });

/** Changes a draft of the net. It is one undo step, or part of the gesture in progress. */
export function edit(change: (draft: Net) => unknown): void {
  const { net: before, past, beforeGesture } = useDocument.getState();
  const net = produce(before, (draft) => void change(draft));
  if (net !== before) useDocument.setState(beforeGesture ? { net } : { net, ...remember(past, before) });
}

/** All edits until `endGesture` make one undo step. */
export function beginGesture(): void {
  useDocument.setState(({ net, beforeGesture }) => ({ beforeGesture: beforeGesture ?? net }));
}

/** Begins a gesture, or replaces what it has done so far: a drag says where things are now, not how they got there. */
export function reviseGesture(change: (draft: Net) => unknown): void {
  useDocument.setState(({ net, beforeGesture = net }) => ({
    beforeGesture,
    net: produce(beforeGesture, (draft) => void change(draft)),
  }));
}

export function endGesture(): void {
  const { net, past, beforeGesture } = useDocument.getState();
  if (!beforeGesture) return;
  useDocument.setState({ beforeGesture: undefined, ...(net === beforeGesture ? {} : remember(past, beforeGesture)) });
}

export function cancelGesture(): void {
  useDocument.setState(({ net, beforeGesture }) => ({ net: beforeGesture ?? net, beforeGesture: undefined }));
}

export function undo(): void {
  endGesture();
  const { net, past, future } = useDocument.getState();
  if (past.length) useDocument.setState({ net: past.at(-1), past: past.slice(0, -1), future: [...future, net] });
}

export function redo(): void {
  endGesture();
  const { net, past, future } = useDocument.getState();
  if (future.length) useDocument.setState({ net: future.at(-1), past: [...past, net], future: future.slice(0, -1) });
}

/** Shows another net, with a history of its own. */
export function showNet(net: Net): void {
  useDocument.setState(({ opening }) => ({
    net,
    opening: opening + 1,
    past: [],
    future: [],
    beforeGesture: undefined,
  }));
}
