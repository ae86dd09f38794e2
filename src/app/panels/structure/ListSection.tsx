import type { ReactNode } from 'react';
import type { Cell } from '../../../core/formats/spreadsheet.ts';
import type { Listing } from '../../../core/numerics/integer/annullers.ts';
import type { PtNet } from '../../../core/structure/ptNet.ts';
import { CopyButton } from '../../ui/numbers/CopyButton.tsx';
import { countOf, PartialNote, Rows } from './Rows.tsx';
import { Section } from './Section.tsx';
import type { Standing } from './usePart.ts';

interface ListSectionProps<Item> {
  title: string;
  meaning: string;
  /** Stands in for a list that is complete and empty. */
  none: string;
  gistOfNone?: string;
  startsOpen?: boolean;
  part: Standing & { found: { answer: Listing<Item>; net: PtNet } | undefined; isProvisional: boolean };
  row(item: Item, net: PtNet): ReactNode;
  /** The whole list, to copy. */
  table?(items: Item[], net: PtNet): Cell[][];
  children: ReactNode;
}

export function ListSection<Item>({
  none,
  gistOfNone,
  part,
  row,
  table,
  children,
  ...heading
}: ListSectionProps<Item>) {
  const { found, isStale, isProvisional } = part;
  return (
    <Section {...heading} gist={found && countOf(found.answer, gistOfNone)} standing={part}>
      {found && (
        <>
          {table && found.answer.items.length > 0 && (
            <CopyButton
              label={`Copy the list: ${heading.title}`}
              disabled={isStale}
              table={() => table(found.answer.items, found.net)}
            />
          )}
          <PartialNote listing={found.answer} isProvisional={isProvisional} />
          <Rows
            items={found.answer.items}
            row={(item) => row(item, found.net)}
            none={found.answer.complete ? none : undefined}
          />
        </>
      )}
      {children}
    </Section>
  );
}
