import { lazy, Suspense } from 'react';
import { useImports } from '../../store/imports.ts';

const ImportDialog = lazy(() => import('./ImportDialog.tsx'));

export function Imports() {
  const shown = useImports(({ imports }) => imports.at(-1));
  return <Suspense>{shown && <ImportDialog shown={shown} />}</Suspense>;
}
