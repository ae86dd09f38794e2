import type { ReactNode } from 'react';

/** A row's first cell is its name. */
export function ReportTable({ headings, rows }: { headings: string[]; rows: [string, ...ReactNode[]][] }) {
  if (!rows.length) return null;
  return (
    <table aria-label={headings[0]}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {cells.map((cell, column) => (
              <td key={headings[column + 1]}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
