import { create } from 'zustand';

interface Message {
  tone: 'info' | 'warning' | 'error';
  title: string;
  detail?: string;
  /** It tells of work in progress, and stays until that ends. */
  isBusy?: boolean;
  action?: { label: string; run(): void };
}

export type Notice = Message & { id: number };

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

let lastId = 0;

/** Shows a toast, in place of an earlier one with the same words. An error stays until it is dismissed. */
export function notify(message: Message): void {
  const differs = ({ title, detail }: Notice) => title !== message.title || detail !== message.detail;
  useNotices.setState(({ notices }) => ({ notices: [...notices.filter(differs), { ...message, id: ++lastId }] }));
}

export function dismiss(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** Takes back what is no longer true. */
export function withdraw(title: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.title !== title) }));
}

/** Work that ends sooner is over before a notice of it could be read. */
const NOTICEABLE_MS = 250;

/** Says what is being done, if it takes a while. Returns the function to call at its end. */
export function notifyBusy(title: string): () => void {
  const timer = setTimeout(() => notify({ tone: 'info', title, isBusy: true }), NOTICEABLE_MS);
  return () => {
    clearTimeout(timer);
    withdraw(title);
  };
}
