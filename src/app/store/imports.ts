import { create } from 'zustand';
import type { Choices } from '../../core/formats/import/choices.ts';
import type { ImportedNet } from '../../core/formats/readNet.ts';

export interface Import {
  fileName: string;
  read: ImportedNet;
  /** False while the user has yet to choose a page. */
  isOpen: boolean;
  /** Reads the file again in another way, and opens that. */
  reopen(choices: Choices): Promise<boolean>;
}

/** Files whose dialog is still to be seen; the last is the one on show. */
export const useImports = create<{ imports: Import[] }>(() => ({ imports: [] }));

export const addImport = (added: Import) => useImports.setState(({ imports }) => ({ imports: [...imports, added] }));

export function dismissImport(seen: Import): void {
  useImports.setState(({ imports }) => ({ imports: imports.filter((each) => each !== seen) }));
}
