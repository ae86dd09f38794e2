import { create } from 'zustand';

interface Message {
  tone: 'info' | 'warning' | 'error';
  title: string;
  detail?: string;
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
