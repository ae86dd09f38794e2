import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { fitNet } from '../../canvas/viewport.ts';
import { IconButton } from '../../ui/Button.tsx';
import { setGuide } from './openGuide.ts';
import './guide.css';

function close(): void {
  setGuide(undefined);
  requestAnimationFrame(fitNet);
}

export function GuideFrame({ title, children }: { title: string; children?: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <section className="guide" aria-label="Guide" tabIndex={0}>
      <header>
        <h2>{title}</h2>
        <IconButton icon={X} label="Close the guide" onClick={close} />
      </header>
      {children}
    </section>
  );
}
