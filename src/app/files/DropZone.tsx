import { useEffect, useState } from 'react';
import { openFiles } from './openFiles.ts';
import './DropZone.css';

/** Opens files that are dropped anywhere on the window. */
export function DropZone() {
  // Entering a child comes before leaving its parent, so the count is 0 only outside the window.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', handle?: (files: FileList) => void) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle?.(event.dataTransfer.files);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    on('dragenter', () => setDepth((count) => count + 1));
    on('dragleave', () => setDepth((count) => Math.max(0, count - 1)));
    on('dragover');
    on('drop', (files) => {
      setDepth(0);
      openFiles(files);
    });
    return () => listening.abort();
  }, []);
  if (!depth) return null;
  return (
    <div className="drop-zone">
      <strong>Drop to open</strong>
      The net that is open now stays in My nets.
    </div>
  );
}
