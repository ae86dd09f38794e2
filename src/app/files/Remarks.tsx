import { Callout } from '../ui/Callout.tsx';
import './formats.css';

const MOST_REMARKS = 100;

interface RemarksProps {
  lossTitle: string;
  losses: string[];
  noteTitle: string;
  notes: string[];
}

/** The report of an import or export: what changes behaviour, then the rest. */
export function Remarks({ lossTitle, losses, noteTitle, notes }: RemarksProps) {
  return (
    <>
      <Group tone="warning" title={lossTitle} remarks={losses} />
      <Group tone="info" title={noteTitle} remarks={notes} />
    </>
  );
}

function Group({ tone, title, remarks }: { tone: 'warning' | 'info'; title: string; remarks: string[] }) {
  if (!remarks.length) return null;
  return (
    <Callout tone={tone} title={title}>
      <ul className="format-remarks">
        {[...new Set(remarks.slice(0, MOST_REMARKS))].map((remark) => (
          <li key={remark}>{remark}</li>
        ))}
        {remarks.length > MOST_REMARKS && <li>And {remarks.length - MOST_REMARKS} more.</li>}
      </ul>
    </Callout>
  );
}
