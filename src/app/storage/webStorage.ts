import * as v from 'valibot';
import { type Change, changeSchema } from './database.ts';

const OPEN_KEY = 'semiflow:open';
const JOURNAL_PREFIX = 'semiflow:unsaved:';

/** Web storage may be forbidden or full. It only backs up the database, whose failures the page reports. */
function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** A reload returns to this tab's net, and a new tab to the one opened last. */
export function rememberOpen(id: string): void {
  attempt(() => sessionStorage.setItem(OPEN_KEY, id));
  attempt(() => localStorage.setItem(OPEN_KEY, id));
}

export function recallOpen(): string | undefined {
  return attempt(() => sessionStorage.getItem(OPEN_KEY) ?? localStorage.getItem(OPEN_KEY) ?? undefined);
}

const journalKey = ({ writer, id }: Pick<Change, 'writer' | 'id'>) => `${JOURNAL_PREFIX}${writer}:${id}`;

/** A page that closes cannot wait for the database, but this write is done when it returns. */
export function writeJournal(change: Change): void {
  attempt(() => localStorage.setItem(journalKey(change), JSON.stringify(change)));
}

export function eraseJournal(change: Pick<Change, 'writer' | 'id'>): void {
  attempt(() => localStorage.removeItem(journalKey(change)));
}

export function readJournals(): Change[] {
  const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(JOURNAL_PREFIX))) ?? [];
  return keys.flatMap((key) => attempt(() => v.parse(changeSchema, JSON.parse(localStorage[key]))) ?? []);
}
