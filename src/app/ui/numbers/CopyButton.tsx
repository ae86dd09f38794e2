import { Copy } from 'lucide-react';
import { counted } from '../../../core/text.ts';
import { notify } from '../../store/notices.ts';
import { IconButton } from '../Button.tsx';
import { type Cell, toSpreadsheet } from './spreadsheet.ts';

interface CopyButtonProps {
  label: string;
  disabled?: boolean;
  /** The first row holds the headings. */
  table(): Cell[][];
}

export function CopyButton({ table, ...props }: CopyButtonProps) {
  const copy = async () => {
    const rows = table();
    try {
      await navigator.clipboard.writeText(toSpreadsheet(rows));
      notify({ tone: 'info', title: `Copied ${counted(rows.length - 1, 'row')}, ready to paste into a spreadsheet` });
    } catch {
      const detail = 'Allow this site to use the clipboard, or select the numbers and copy them.';
      notify({ tone: 'error', title: 'The browser did not allow the copy', detail });
    }
  };
  return <IconButton icon={Copy} onClick={copy} {...props} />;
}
