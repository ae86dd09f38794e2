import { closeOverlay, openOverlay, useOverlay } from '../store/overlay.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { onDemand } from '../ui/onDemand.tsx';

const DIALOGS = {
  palette: onDemand(async () => (await import('./Palette.tsx')).Palette),
  shortcuts: onDemand(async () => (await import('./ShortcutSheet.tsx')).ShortcutSheet),
  expressions: onDemand(async () => (await import('./ExpressionSheet.tsx')).ExpressionSheet),
  share: onDemand(async () => (await import('../share/ShareDialog.tsx')).ShareDialog),
  gallery: onDemand(async () => (await import('../teaching/gallery/Gallery.tsx')).Gallery),
  lessons: onDemand(async () => (await import('../teaching/lessons/LessonList.tsx')).LessonList),
  report: onDemand(async () => (await import('../teaching/report/Report.tsx')).Report),
  export: onDemand(async () => (await import('../files/ExportDialog.tsx')).ExportDialog),
};

export function Overlays() {
  const overlay = useOverlay((state) => state.overlay);
  if (!overlay) return null;
  const Dialog = DIALOGS[overlay];
  return (
    <ErrorBoundary key={overlay} name="The dialog" setOpen={(open) => (open ? openOverlay(overlay) : closeOverlay())}>
      <Dialog />
    </ErrorBoundary>
  );
}
