import { Copy } from 'lucide-react';
import { type Cell, toSpreadsheet } from '../../../core/formats/spreadsheet.ts';
import { counted } from '../../../core/text.ts';
import { IconButton } from '../Button.tsx';
import { copyText } from '../copyText.ts';

interface CopyButtonProps {
  label: string;
  disabled?: boolean;
  /** The first row holds the headings. */
  table(): Cell[][];
}

export function CopyButton({ table, ...props }: CopyButtonProps) {
  const copy = () => {
    const rows = table();
    copyText(toSpreadsheet(rows), `Copied ${counted(rows.length - 1, 'row')}, ready to paste into a spreadsheet`);
  };
  return <IconButton icon={Copy} onClick={copy} {...props} />;
}
