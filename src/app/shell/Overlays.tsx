import { lazy } from 'react';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { useOverlay } from './overlay.ts';

const DIALOGS = {
  palette: lazy(async () => ({ default: (await import('./Palette.tsx')).Palette })),
  shortcuts: lazy(async () => ({ default: (await import('./ShortcutSheet.tsx')).ShortcutSheet })),
  expressions: lazy(async () => ({ default: (await import('./ExpressionSheet.tsx')).ExpressionSheet })),
  share: lazy(async () => ({ default: (await import('../share/ShareDialog.tsx')).ShareDialog })),
  gallery: lazy(async () => ({ default: (await import('../gallery/Gallery.tsx')).Gallery })),
  lessons: lazy(async () => ({ default: (await import('../lessons/LessonList.tsx')).LessonList })),
  report: lazy(async () => ({ default: (await import('../presenting/Report.tsx')).Report })),
  export: lazy(async () => ({ default: (await import('../panels/export/ExportDialog.tsx')).ExportDialog })),
};

export function Overlays() {
  const overlay = useOverlay((state) => state.overlay);
  if (!overlay) return null;
  const Dialog = DIALOGS[overlay];
  return (
    <ErrorBoundary key={overlay} name="The dialog">
      <Dialog />
    </ErrorBoundary>
  );
}
