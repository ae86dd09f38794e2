import type { Choices } from '../../core/formats/import/choices.ts';
import { counted } from '../../core/text.ts';
import { dismissImport, type Import } from '../store/imports.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { Remarks } from './Remarks.tsx';

/** Asks which page of a file to open, and then tells how it was read. */
export function ImportDialog({ shown }: { shown: Import }) {
  const { fileName, isOpen, read } = shown;
  const { net, format, pages, page, dialect, losses, notices } = read;
  const close = () => dismissImport(shown);
  // A choice that fails says why in a notice, and leaves the dialog for another try.
  const choose = (choices: Choices) => shown.reopen(choices).then((opened) => opened && close());

  if (!isOpen) {
    return (
      <Dialog key="pages" title={`Open a page of ${fileName}`} onClose={close}>
        <p className="format-summary">
          This {format} file holds {pages.length} nets.
        </p>
        <div className="import-pages">
          {pages.map((name) => (
            <Button key={name} onClick={() => choose({ page: name })}>
              {name}
            </Button>
          ))}
        </div>
      </Dialog>
    );
  }
  const facts = [
    format,
    pages.length > 1 && `page ${page}`,
    counted(net.places.length, 'place'),
    counted(net.transitions.length, 'transition'),
    counted(net.arcs.length, 'arc'),
  ];
  const done = (
    <Button variant="primary" autoFocus onClick={close}>
      Done
    </Button>
  );
  return (
    <Dialog title={`Opened ${fileName}`} width={560} onClose={close} footer={done}>
      <p className="format-summary">{facts.filter(Boolean).join(' · ')}</p>
      {dialect && (
        <div className="import-dialect">
          The file does not say which tool wrote it. Read it as
          <Segmented
            label="Written by"
            value={dialect}
            options={[
              { value: 'prom', label: 'ProM' },
              { value: 'pm4py', label: 'pm4py' },
            ]}
            onChange={(other) => choose({ dialect: other })}
          />
        </div>
      )}
      <Remarks
        lossTitle="Not carried over, so results may differ"
        losses={losses}
        noteTitle="How it was read"
        notes={notices}
      />
    </Dialog>
  );
}
