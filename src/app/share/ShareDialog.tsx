import { Check, Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { toFailure } from '../../core/errors.ts';
import { element } from '../../core/formats/export/xml.ts';
import { formatCount } from '../../core/text.ts';
import { currentNet } from '../store/document.ts';
import { titleOf } from '../store/nets.ts';
import { closeOverlay, openOverlay } from '../store/overlay.ts';
import { Button } from '../ui/Button.tsx';
import { Callout } from '../ui/Callout.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { addressOf, presentView } from './view.ts';
import './ShareDialog.css';

/** Longer links are cut by some mail and chat programs. */
const SAFE_LENGTH = 8000;
const LOOPBACK = /^(127\.0\.0\.1|localhost|\[::1\])$/;

function offers(): { link: string; snippet: string } | { refusal: string } {
  try {
    const [net, view] = [currentNet(), presentView()];
    const frame = { title: titleOf(net), width: '100%', height: 520, loading: 'lazy', frameborder: 0 };
    const [snippet] = element('iframe', { ...frame, src: addressOf('embed', net, view) }, '');
    return { link: addressOf('net', net, view), snippet };
  } catch (error) {
    return { refusal: toFailure(error).message };
  }
}

export function ShareDialog() {
  const [offer] = useState(offers);
  return (
    <Dialog title="Share" width={560} onClose={closeOverlay}>
      <div className="share">
        {'refusal' in offer ? (
          <Callout tone="error" title="There is no link for this net">
            {offer.refusal}
          </Callout>
        ) : (
          <>
            <Offer title="Link" text={offer.link} action="Copy link" isMain>
              It holds the whole net and your view of it, as they are now. Nothing is uploaded. Whoever opens it gets a
              copy of their own.
            </Offer>
            <Offer title="Embed in a page" text={offer.snippet} action="Copy HTML">
              The net with live sliders and results, and no editing.
            </Offer>
            {offer.link.length > SAFE_LENGTH && (
              <Callout tone="warning" title={`This link has ${formatCount(offer.link.length)} characters`}>
                Some mail and chat programs cut long links. A file is safer.
              </Callout>
            )}
            {LOOPBACK.test(location.hostname) && (
              <Callout tone="info" title="This address is your own machine">
                The link opens for those who run Semiflow too. For everyone else, share from a copy on a web site.
              </Callout>
            )}
          </>
        )}
        <Button variant="link" onClick={() => openOverlay('export')}>
          Export a picture or a file…
        </Button>
      </div>
    </Dialog>
  );
}

interface OfferProps {
  title: string;
  text: string;
  action: string;
  isMain?: boolean;
  children: ReactNode;
}

function Offer({ title, text, action, isMain, children }: OfferProps) {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<'copied' | 'refused'>();
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
    } catch {
      field.current?.focus();
      setOutcome('refused');
    }
  }
  const Icon = outcome === 'copied' ? Check : Copy;
  return (
    <section>
      <h3>{title}</h3>
      <p className="muted">{children}</p>
      <div className="share-row">
        <input
          ref={field}
          className="input"
          aria-label={title}
          readOnly
          value={text}
          onFocus={(event) => event.target.select()}
        />
        <Button
          variant={isMain ? 'primary' : 'plain'}
          autoFocus={isMain}
          aria-live="polite"
          onClick={copy}
          onBlur={() => outcome === 'copied' && setOutcome(undefined)}
        >
          <Icon size={14} aria-hidden /> {outcome === 'copied' ? 'Copied' : action}
        </Button>
      </div>
      {outcome === 'refused' && <p role="alert">The browser did not allow the copy. The text is selected for you.</p>}
    </section>
  );
}
