import type { ReactNode } from 'react';
import './sheets.css';

export function SheetSection({ title, rows }: { title: string; rows: { term: string; meaning: ReactNode }[] }) {
  if (!rows.length) return null;
  return (
    <section className="sheet-section">
      <h3 className="caption">{title}</h3>
      <dl>
        {rows.map(({ term, meaning }) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
