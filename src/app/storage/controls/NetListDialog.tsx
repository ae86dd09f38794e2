import { Copy, Download, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { toFailure } from '../../../core/errors.ts';
import { counted } from '../../../core/text.ts';
import { download, downloadNet, RESCUED_FILE } from '../../files/download.ts';
import { chooseFiles } from '../../files/openFiles.ts';
import { titleOf, useNets } from '../../store/nets.ts';
import { notify } from '../../store/notices.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import type { StoredNet } from '../database.ts';
import { deleteNet, duplicateNet, listNets, openNewNet, openStored } from '../library.ts';

interface Deletion {
  id: string;
  title: string;
  undo(): void;
}

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const close = () => useNets.setState({ isListOpen: false });
const closing = (act: () => void) => () => {
  close();
  act();
};

export function NetListDialog() {
  const nets = useNetList();
  const [deletions, setDeletions] = useState<Deletion[]>([]);
  const remove = async (entry: StoredNet, title: string) => {
    try {
      const undo = await deleteNet(entry);
      setDeletions((earlier) => [...earlier, { id: entry.id, title, undo }]);
    } catch (error) {
      notify({ tone: 'error', title: `Could not delete “${title}”`, detail: toFailure(error).message });
    }
  };
  const last = deletions.at(-1);
  const undo = () => {
    last?.undo();
    setDeletions(deletions.slice(0, -1));
  };
  const footer = (
    <>
      <span className="net-deletion" role="status">
        {last && <span>Deleted “{last.title}”.</span>}
        {last && (
          <Button key={last.id} variant="link" autoFocus onClick={undo}>
            Undo
          </Button>
        )}
      </span>
      <Button onClick={closing(chooseFiles)}>Open a file…</Button>
      <Button variant="primary" onClick={closing(openNewNet)}>
        New net
      </Button>
    </>
  );
  return (
    nets && (
      <Dialog title="My nets" width={600} onClose={close} footer={footer}>
        <ul className="net-list">
          {nets.map((entry) => (
            <NetRow key={entry.id} entry={entry} onDelete={(title) => remove(entry, title)} />
          ))}
        </ul>
      </Dialog>
    )
  );
}

function useNetList(): StoredNet[] | undefined {
  const [nets, setNets] = useState<StoredNet[]>();
  useEffect(() => {
    const refresh = () => listNets().then(setNets);
    refresh();
    return useNets.subscribe((now, before) => {
      if (now.changes !== before.changes || now.openId !== before.openId) refresh();
    });
  }, []);
  return nets;
}

function NetRow({ entry, onDelete }: { entry: StoredNet; onDelete(title: string): void }) {
  const isOpen = useNets((state) => state.openId === entry.id);
  const { net } = entry;
  const title = net ? titleOf(net) : 'Unreadable net';
  const facts = entry.net
    ? `${counted(entry.net.places.length, 'place')}, ${counted(entry.net.transitions.length, 'transition')} · ${dates.format(entry.modified)}`
    : entry.fault;
  const save = () => (net ? downloadNet(net) : download(RESCUED_FILE, entry.text));
  return (
    <li className="net-row" aria-current={isOpen || undefined}>
      <button type="button" className="net-open" disabled={!net} onClick={closing(() => openStored(entry))}>
        <span className="net-row-title">{title}</span>
        <span className="net-facts">{isOpen ? `Open now · ${facts}` : facts}</span>
      </button>
      {net && <IconButton icon={Copy} label={`Duplicate ${title}`} onClick={() => duplicateNet(net)} />}
      <IconButton icon={Download} label={`Save ${title} as a file`} onClick={save} />
      <IconButton icon={Trash2} label={`Delete ${title}`} onClick={() => onDelete(title)} />
    </li>
  );
}
