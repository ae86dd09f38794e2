import type { ReactNode } from 'react';
import type { Net } from '../../../core/net/schema.ts';
import { withLayout } from '../../canvas/layout/withLayout.ts';
import { openNet } from '../../storage/library.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';

interface NetDialogProps {
  title: string;
  net: Net;
  onClose(): void;
  children: ReactNode;
}

/** Shows a net that a method derived, and can make it a net of the user's own. */
export function NetDialog({ title, net, onClose, children }: NetDialogProps) {
  const open = async () => {
    onClose();
    await openNet(await withLayout({ ...net, name: net.name || title }));
  };
  return (
    <Dialog title={title} width={920} onClose={onClose} footer={<Button onClick={open}>Open as a new net</Button>}>
      {children}
    </Dialog>
  );
}
