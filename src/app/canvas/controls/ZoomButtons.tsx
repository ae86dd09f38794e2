import { useViewportStore } from '@xyflow/react';
import { Maximize, Minus, Plus } from 'lucide-react';
import { Button, IconButton } from '../../ui/Button.tsx';
import { fitNet, resetZoom, zoomBy } from '../viewport.ts';
import './buttons.css';

export function ZoomButtons() {
  const percent = useViewportStore(({ transform }) => Math.round(100 * transform[2]));
  return (
    <div className="zoom-buttons">
      <IconButton icon={Minus} label="Zoom out" onClick={() => zoomBy(-1)} />
      <Button variant="quiet" title="Zoom to 100 %" onClick={resetZoom}>
        {percent} %
      </Button>
      <IconButton icon={Plus} label="Zoom in" onClick={() => zoomBy(1)} />
      <IconButton icon={Maximize} label="Fit the net" onClick={fitNet} />
    </div>
  );
}
