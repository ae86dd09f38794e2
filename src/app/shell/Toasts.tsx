import { X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { dismiss, type Notice, useNotices } from '../store/notices.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { TONE_ICONS } from '../ui/Callout.tsx';
import './Toasts.css';

export function Toasts() {
  const notices = useNotices((state) => state.notices);
  return (
    <section className="toasts" aria-label="Notices" aria-live="polite">
      {notices.map((notice) => (
        <Toast key={notice.id} {...notice} />
      ))}
    </section>
  );
}

function Toast({ id, tone, title, detail, isBusy, action }: Notice) {
  const [held, setHeld] = useState(false);
  const readingTime = tone === 'warning' || action ? 15_000 : 4000 + 50 * (detail?.length ?? 0);
  useEffect(() => {
    if (tone === 'error' || isBusy || held) return;
    const timer = setTimeout(() => dismiss(id), readingTime);
    return () => clearTimeout(timer);
  }, [id, tone, isBusy, held, readingTime]);
  const Icon = TONE_ICONS[tone];
  const hold = () => setHeld(true);
  const release = () => setHeld(false);
  return (
    <div
      className={`toast toast-${tone}`}
      role={tone === 'error' ? 'alert' : 'status'}
      {...{ onPointerEnter: hold, onPointerLeave: release, onFocus: hold, onBlur: release }}
    >
      <Icon size={16} aria-hidden />
      <div className="toast-text">
        <strong>{title}</strong>
        {detail && <p className="muted">{detail}</p>}
        {isBusy && <progress aria-label={title} />}
        {action && (
          <Button
            variant="link"
            onClick={() => {
              dismiss(id);
              action.run();
            }}
          >
            {action.label}
          </Button>
        )}
      </div>
      {/* Without this, dismissing a toast would also close an open dialog. */}
      <IconButton
        icon={X}
        label="Dismiss"
        onPointerDown={(event) => event.stopPropagation()}
        onClick={() => dismiss(id)}
      />
    </div>
  );
}
