import { SemiflowError } from '../../errors.ts';
import { listNames } from '../../text.ts';
import { UniqueNames } from '../uniqueNames.ts';
import type { Draft } from './draft.ts';

/** Two tools write the same stochastic markup and mean different things by it. */
export const DIALECTS = ['prom', 'pm4py'] as const;
export type Dialect = (typeof DIALECTS)[number];

/** What a file leaves to its reader. */
export interface Choices {
  /** Which of the file's nets: its name, or its number from 1. */
  page?: string;
  dialect?: Dialect;
}

export interface Reading {
  draft: Draft;
  /** The names of the file's nets, and of the one that was read. */
  pages?: string[];
  page?: string;
  /** Present when the other dialect would give another net. */
  dialect?: Dialect;
}

/** Reads the wanted page; with none wanted, the first that can be read. */
export function readPage(titles: string[], wanted: string | undefined, read: (index: number) => Reading): Reading {
  const names = new UniqueNames();
  const pages = titles.map((title) => names.take(title));
  const chosen = (index: number) => ({ ...read(index), pages, page: pages[index] });
  if (wanted !== undefined) {
    const index = pages.includes(wanted) ? pages.indexOf(wanted) : Number(wanted) - 1;
    if (pages[index] !== undefined) return chosen(index);
    throw new SemiflowError('invalid-file', `No page is named ${wanted}. The file has ${listNames(pages, 30)}.`);
  }
  const refusals: SemiflowError[] = [];
  for (const index of pages.keys()) {
    try {
      const reading = chosen(index);
      for (const passed of pages.slice(0, index)) reading.draft.report.note('Earlier pages cannot be read', passed);
      return reading;
    } catch (error) {
      if (!(error instanceof SemiflowError)) throw error;
      refusals.push(error);
    }
  }
  throw refusals[0] ?? new SemiflowError('invalid-file', 'The file holds no net.');
}
