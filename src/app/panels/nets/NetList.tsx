import { lazy, Suspense } from 'react';
import { useNets } from '../../store/nets.ts';

const NetListDialog = lazy(() => import('./NetListDialog.tsx'));

export function NetList() {
  const isOpen = useNets((state) => state.isListOpen);
  return <Suspense>{isOpen && <NetListDialog />}</Suspense>;
}
