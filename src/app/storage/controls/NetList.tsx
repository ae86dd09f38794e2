import { useNets } from '../../store/nets.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { onDemand } from '../../ui/onDemand.tsx';

const NetListDialog = onDemand(async () => (await import('./NetListDialog.tsx')).NetListDialog);

export function NetList() {
  const isOpen = useNets((state) => state.isListOpen);
  return (
    <ErrorBoundary name="The list of nets" setOpen={(isListOpen) => useNets.setState({ isListOpen })}>
      {isOpen && <NetListDialog />}
    </ErrorBoundary>
  );
}
