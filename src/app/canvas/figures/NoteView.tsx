import type { Node, NodeProps } from '@xyflow/react';
import { memo } from 'react';
import { noteLines } from '../../../core/net/geometry/captions.ts';
import { useSelection } from '../../store/selection.ts';
import { useTool } from '../../store/tool.ts';

export type NoteNode = Node<{ text: string; index: number }, 'note'>;

export const NoteView = memo(function NoteView({ data: { text, index } }: NodeProps<NoteNode>) {
  const selected = useSelection(({ notes }) => notes.has(index));
  const typed = useTool(({ typing }) => typing?.kind === 'note' && typing.index === index);
  return (
    <div className="canvas-note" role="note" data-note={index} data-selected={selected || undefined} hidden={typed}>
      {noteLines(text).join('\n')}
    </div>
  );
});
