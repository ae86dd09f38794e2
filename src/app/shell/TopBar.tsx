import { Redo2, Search, Undo2 } from 'lucide-react';
import { openPalette } from '../actions/viewActions.ts';
import { FiringButton } from '../panels/firing/FiringButton.tsx';
import { ModeSwitch } from '../play/ModeSwitch.tsx';
import { redo, undo, useDocument } from '../store/document.ts';
import { openOverlay } from '../store/overlay.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Menus } from './Menus.tsx';
import { NetTitle } from './NetTitle.tsx';
import { Shortcut } from './Shortcut.tsx';
import './TopBar.css';

export function TopBar() {
  const canUndo = useDocument(({ past, net, beforeGesture = net }) => past.length > 0 || beforeGesture !== net);
  const canRedo = useDocument(({ future }) => future.length > 0);
  return (
    <header className="top-bar">
      <h1>Semiflow</h1>
      <NetTitle />
      <Menus />
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
      <Button className="palette-button" onClick={openPalette.run}>
        <Search size={14} aria-hidden />
        <span className="palette-word">Find</span>
        <span className="visually-hidden"> a command or node</span>
        <Shortcut action={openPalette} />
      </Button>
      <FiringButton />
      <ModeSwitch />
      <Button variant="primary" className="share-button" onClick={() => openOverlay('share')}>
        Share
      </Button>
    </header>
  );
}
