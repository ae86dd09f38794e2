import { notify } from '../store/notices.ts';

/** Copies to the clipboard, and says so with `title`, or says that the browser refused. */
export async function copyText(text: string, title: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify({ tone: 'info', title });
  } catch {
    const detail = 'Allow this site to use the clipboard, or select the numbers and copy them.';
    notify({ tone: 'error', title: 'The browser did not allow the copy', detail });
  }
}
