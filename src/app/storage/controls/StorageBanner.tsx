import { TriangleAlert } from 'lucide-react';
import { downloadNet } from '../../files/download.ts';
import { currentNet } from '../../store/document.ts';
import { useNets } from '../../store/nets.ts';
import { Button } from '../../ui/Button.tsx';
import { flush } from '../autosave.ts';
import './nets.css';

const CAUSES = {
  full: 'This browser’s storage is full, so your latest changes are not saved.',
  forbidden: 'This browser does not let Semiflow store nets, so your changes are not saved.',
};

export function StorageBanner() {
  const trouble = useNets((state) => state.trouble);
  if (!trouble) return null;
  return (
    <div className="storage-banner" role="alert">
      <TriangleAlert size={16} aria-hidden />
      <p>{CAUSES[trouble]} Save the net as a file to keep it.</p>
      <Button onClick={() => downloadNet(currentNet())}>Save as a file</Button>
      {trouble === 'full' && <Button onClick={() => useNets.setState({ isListOpen: true })}>Delete nets…</Button>}
      <Button onClick={flush}>Try again</Button>
    </div>
  );
}
