import { useNets } from '../../store/nets.ts';
import './nets.css';

export function SaveStatus() {
  const status = useNets(({ openId, saving, trouble }) => {
    if (trouble) return 'trouble';
    return saving || !openId ? 'saving' : 'saved';
  });
  const words = { trouble: 'Not saved', saving: 'Saving…', saved: 'Saved in this browser' };
  return <span className={`save-status save-status-${status}`}>{words[status]}</span>;
}
