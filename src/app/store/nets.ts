import { create } from 'zustand';

interface NetsState {
  /** The stored net that the document shows; absent until the first is open. */
  openId: string | undefined;
  saving: boolean;
  /** Why the newest edits are not stored. */
  trouble: 'full' | 'forbidden' | undefined;
  /** Rises whenever this tab or another changes the stored nets. */
  changes: number;
  isListOpen: boolean;
}

export const useNets = create<NetsState>(() => ({
  openId: undefined,
  saving: false,
  trouble: undefined,
  changes: 0,
  isListOpen: false,
}));

export const UNTITLED = 'Untitled net';

export function titleOf(net: { name: string }): string {
  return net.name.trim() || UNTITLED;
}
