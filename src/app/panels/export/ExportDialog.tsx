import { useEffect, useState } from 'react';
import type { Exported } from '../../../core/exportNet.ts';
import { type Writer, writers } from '../../../core/formats/writers.ts';
import type { Net } from '../../../core/net/schema.ts';
import { closeOverlay } from '../../shell/overlay.ts';
import { download } from '../../storage/download.ts';
import { useDocument } from '../../store/document.ts';
import { titleOf } from '../../store/nets.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { askFormats } from '../../workers/formats.ts';
import { Remarks } from '../import/Remarks.tsx';
import './ExportDialog.css';

interface Attempt {
  net: Net;
  writer: Writer;
  exported?: Exported;
  refusal?: string;
}

/** Writes as soon as a format is chosen, so that its report is read before the file is saved. */
function useAttempt(net: Net, writer: Writer): Partial<Attempt> {
  const [attempt, setAttempt] = useState<Attempt>();
  useEffect(() => {
    let isWanted = true;
    askFormats('write', { net, ending: writer.endings[0] })
      .then(
        (exported) => ({ exported }),
        (error: Error) => ({ refusal: error.message }),
      )
      .then((outcome) => isWanted && setAttempt({ net, writer, ...outcome }));
    return () => {
      isWanted = false;
    };
  }, [net, writer]);
  return attempt?.net === net && attempt.writer === writer ? attempt : {};
}

export function ExportDialog() {
  const net = useDocument((state) => state.net);
  const [writer, setWriter] = useState(writers[0]);
  const { exported, refusal } = useAttempt(net, writer);
  const endings = [writer.endings[0], ...(exported?.companion ? [exported.companion.ending] : [])];

  function save() {
    if (!exported) return;
    const { content, companion } = exported;
    const type = 'application/octet-stream';
    download(titleOf(net) + writer.endings[0], new Blob([content]), type);
    if (companion) download(titleOf(net) + companion.ending, companion.content, type);
    closeOverlay();
  }

  const footer = (
    <>
      <Button onClick={closeOverlay}>Cancel</Button>
      <Button variant="primary" disabled={!exported} onClick={save}>
        Save {endings.join(' and ')}
      </Button>
    </>
  );
  return (
    <Dialog title="Export" width={720} onClose={closeOverlay} footer={footer}>
      <div className="export">
        <div className="export-formats" role="radiogroup" aria-label="Format">
          {writers.map((each) => (
            <label key={each.title}>
              <input type="radio" name="export-format" checked={each === writer} onChange={() => setWriter(each)} />
              {each.title}
              <code>{each.endings[0]}</code>
            </label>
          ))}
        </div>
        <div className="export-report" aria-busy={!exported && !refusal}>
          <p className="format-summary">{writer.purpose}</p>
          {refusal && (
            <Callout tone="error" title="This net cannot be written so">
              {refusal}
            </Callout>
          )}
          {exported && (
            <Remarks
              lossTitle="What the format cannot hold"
              losses={exported.losses}
              noteTitle="How it is written"
              notes={exported.notes}
            />
          )}
          {exported && !exported.losses.length && !exported.notes.length && <p>Nothing is lost.</p>}
        </div>
      </div>
    </Dialog>
  );
}
