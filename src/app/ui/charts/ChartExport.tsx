import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { toFailure } from '../../../core/errors.ts';
import { type Cell, toCsv } from '../../../core/formats/spreadsheet.ts';
import { download } from '../../files/download.ts';
import { notify } from '../../store/notices.ts';
import { Button, IconButton } from '../Button.tsx';
import { CopyButton } from '../numbers/CopyButton.tsx';
import { Popover } from '../Popover.tsx';
import './charts.css';

interface ChartExportProps {
  /** Of the files, without an ending. */
  name: string;
  /** It is drawn afresh for a picture. */
  chart: ReactNode;
  /** The first row holds the headings. */
  table(): Cell[][];
  /** The numbers are not current. */
  disabled?: boolean;
}

/** Buttons that copy a chart's numbers, and save it as CSV, SVG or PNG. */
export function ChartExport({ name, chart, table, disabled }: ChartExportProps) {
  const formats = [
    // Without the byte-order mark, Excel misreads names such as λ.
    { format: 'CSV', type: 'text/csv', content: () => `\uFEFF${toCsv(table())}\n` },
    { format: 'SVG', type: 'image/svg+xml', content: async () => (await import('./picture.ts')).svgOf(chart) },
    { format: 'PNG', type: 'image/png', content: async () => (await import('./picture.ts')).chartPng(chart) },
  ];
  const save = async ({ format, type, content }: (typeof formats)[number]) => {
    try {
      download(`${name}.${format.toLowerCase()}`, await content(), type);
    } catch (error) {
      notify({ tone: 'error', title: `The ${format} file could not be made`, detail: toFailure(error).message });
    }
  };
  return (
    <>
      <CopyButton label="Copy the chart's numbers" {...{ table, disabled }} />
      <Popover
        label="Save the chart"
        trigger={<IconButton icon={Download} label="Save the chart" disabled={disabled} />}
      >
        <div className="chart-formats">
          Save as
          {formats.map((entry) => (
            <Button key={entry.format} disabled={disabled} onClick={() => save(entry)}>
              {entry.format}
            </Button>
          ))}
        </div>
      </Popover>
    </>
  );
}
