import { downloadNet } from '../files/download.ts';
import { chooseFiles } from '../files/openFiles.ts';
import { duplicateNet, openNewNet } from '../storage/library.ts';
import { currentNet } from '../store/document.ts';
import { useNets } from '../store/nets.ts';
import { openOverlay } from '../store/overlay.ts';
import type { Action } from './action.ts';

export const fileActions: Action[] = [
  { id: 'file.new', label: 'New net', group: 'File', run: openNewNet },
  { id: 'file.list', label: 'My nets…', group: 'File', run: () => useNets.setState({ isListOpen: true }) },
  { id: 'file.duplicate', label: 'Make a copy', group: 'File', run: () => duplicateNet(currentNet()) },
  { id: 'file.open', label: 'Open a file…', group: 'File', keys: ['Mod+o'], run: chooseFiles },
  { id: 'file.save', label: 'Save as a file', group: 'File', keys: ['Mod+s'], run: () => downloadNet(currentNet()) },
  { id: 'file.share', label: 'Share…', group: 'File', run: () => openOverlay('share') },
  { id: 'file.export', label: 'Export…', group: 'File', run: () => openOverlay('export') },
];
