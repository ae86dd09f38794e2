import { useEffect, useState } from 'react';
import { toFailure } from '../../core/errors.ts';
import { type Writer, writers } from '../../core/formats/writers.ts';
import { DEFAULT_MAX_STATES } from '../../core/methods/method.ts';
import type { Solution } from '../../core/methods/solution.ts';
import type { Net } from '../../core/net/schema.ts';
import type { Exported } from '../../core/output/exportNet.ts';
import { useDocument } from '../store/document.ts';
import { titleOf } from '../store/nets.ts';
import { closeOverlay } from '../store/overlay.ts';
import { useResults } from '../store/results.ts';
import { useStateLimit } from '../store/stateLimit.ts';
import { useView } from '../store/view.ts';
import { Button } from '../ui/Button.tsx';
import { Callout } from '../ui/Callout.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { addressOfSvg, pngOf } from '../ui/pngOf.ts';
import { askFormats } from '../workers/formats.ts';
import { download } from './download.ts';
import { Remarks } from './Remarks.tsx';
import './ExportDialog.css';

interface Attempt {
  exported?: Exported;
  refusal?: string;
  /** The picture as SVG. */
  preview?: string;
}

async function attempt(
  net: Net,
  writer: Writer,
  solution: Solution | undefined,
  signal: AbortSignal,
): Promise<Attempt> {
  const { maxStates } = useStateLimit.getState();
  const question = maxStates === DEFAULT_MAX_STATES ? {} : { maxStates };
  const write = (ending: string) => askFormats('write', { net, ending, solution, question }, signal);
  try {
    const exported = await write(writer.endings[0]);
    if (!writer.picture) return { exported };
    const preview = String((await write('.svg')).content);
    if (writer.picture !== 'raster') return { exported, preview };
    const content = new Uint8Array(await (await pngOf(preview)).arrayBuffer());
    return { exported: { ...exported, content }, preview };
  } catch (error) {
    return { refusal: toFailure(error).message };
  }
}

/** Writes as soon as a format is chosen, so that its report is read before the file is saved. */
function useAttempt(net: Net, writer: Writer, solution: Solution | undefined): Attempt {
  const [made, setMade] = useState<Attempt & { net: Net; writer: Writer; solution?: Solution }>();
  useEffect(() => {
    const wanted = new AbortController();
    attempt(net, writer, solution, wanted.signal).then(
      (outcome) => wanted.signal.aborted || setMade({ net, writer, solution, ...outcome }),
    );
    return () => wanted.abort();
  }, [net, writer, solution]);
  return made?.net === net && made.writer === writer && made.solution === solution ? made : {};
}

export function ExportDialog() {
  const net = useDocument((state) => state.net);
  const [writer, setWriter] = useState(writers[0]);
  // Numbers that still move, or answer an earlier net, never go into a file.
  const solution = useResults(({ solution, freshness }) => (freshness === 'current' ? solution : undefined));
  const [withResults, setWithResults] = useState(useView.getState().showResults);
  const { exported, refusal, preview } = useAttempt(net, writer, writer.picture && withResults ? solution : undefined);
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
    <Dialog title="Export" width={800} onClose={closeOverlay} footer={footer}>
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
          {writer.picture && (
            <label className="export-results">
              <input
                type="checkbox"
                disabled={!solution}
                checked={withResults && !!solution}
                onChange={({ target }) => setWithResults(target.checked)}
              />
              With results {!solution && <span className="muted">(there are none yet)</span>}
            </label>
          )}
          {preview && <img className="export-preview" src={addressOfSvg(preview)} alt="Preview" />}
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
          {exported && !preview && !exported.losses.length && !exported.notes.length && <p>Nothing is lost.</p>}
        </div>
      </div>
    </Dialog>
  );
}
