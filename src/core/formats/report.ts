import { listNames } from '../text.ts';

const MOST_NAMES = 12;

/** What a reader or writer has to tell. Remarks in the same words are said once, with the names that they concern. */
export class Report {
  private readonly lost = new Map<string, Set<string>>();
  private readonly noted = new Map<string, Set<string>>();

  /** Something that could not be carried over, so that results may differ. `text` has no full stop. */
  lose(text: string, name?: string): void {
    add(this.lost, text, name);
  }

  /** An assumption, or a change that keeps the meaning. */
  note(text: string, name?: string): void {
    add(this.noted, text, name);
  }

  get losses(): string[] {
    return sentences(this.lost);
  }

  get notes(): string[] {
    return sentences(this.noted);
  }
}

function add(remarks: Map<string, Set<string>>, text: string, name: string | undefined): void {
  const names = remarks.get(text) ?? new Set();
  remarks.set(text, name === undefined ? names : names.add(name));
}

const sentences = (remarks: Map<string, Set<string>>) =>
  [...remarks].map(([text, names]) => (names.size ? `${text}: ${listNames([...names], MOST_NAMES)}.` : `${text}.`));
