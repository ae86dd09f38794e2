import { addImport, dismissImport, useImports } from '../store/imports.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { onDemand } from '../ui/onDemand.tsx';

const ImportDialog = onDemand(async () => (await import('./ImportDialog.tsx')).ImportDialog);

export function Imports() {
  const shown = useImports(({ imports }) => imports.at(-1));
  return (
    shown && (
      <ErrorBoundary name="The import report" setOpen={(open) => (open ? addImport : dismissImport)(shown)}>
        <ImportDialog shown={shown} />
      </ErrorBoundary>
    )
  );
}
