import { X } from 'lucide-react';
import { usePainting } from '../../store/painting.ts';
import { IconButton } from '../../ui/Button.tsx';
import './PaintingBanner.css';

/** Says so when the numbers on the net are not those of the long run. */
export function PaintingBanner() {
  const { painting } = usePainting();
  if (!painting) return null;
  return (
    <div className="painting-banner">
      <p className="truncated" role="status">
        <strong>{painting.title}</strong> · {painting.detail}
      </p>
      <IconButton icon={X} label="Back to the long run" onClick={painting.dismiss} />
    </div>
  );
}
