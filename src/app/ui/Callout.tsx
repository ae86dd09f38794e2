import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import './Callout.css';

export const TONE_ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

interface CalloutProps {
  tone: keyof typeof TONE_ICONS;
  title?: string;
  children: ReactNode;
}

export function Callout({ tone, title, children }: CalloutProps) {
  const Icon = TONE_ICONS[tone];
  return (
    <div className={`callout callout-${tone}`} role="status">
      <Icon size={15} aria-hidden />
      <div className="callout-text">
        {title && <h3>{title}</h3>}
        {children}
      </div>
    </div>
  );
}
