import { TextAlignStart } from 'lucide-react';
import { edit, useDocument } from '../store/document.ts';
import { UNTITLED } from '../store/nets.ts';
import { IconButton } from '../ui/Button.tsx';
import { TextField } from '../ui/fields/TextField.tsx';
import { useVisit } from '../ui/fields/useVisit.ts';
import { Popover } from '../ui/Popover.tsx';

export function NetTitle() {
  const name = useDocument(({ net }) => net.name);
  const description = useDocument(({ net }) => net.description);
  return (
    <div className="net-title">
      <title>{`${name || UNTITLED} · Semiflow`}</title>
      <TextField
        live
        className="inline-field"
        label="Net name"
        title={description || undefined}
        placeholder={UNTITLED}
        value={name}
        onChange={(text) => edit((draft) => Object.assign(draft, { name: text }))}
      />
      <Popover label="About this net" trigger={<IconButton icon={TextAlignStart} label="Describe this net" />}>
        <Description value={description} />
      </Popover>
    </div>
  );
}

function Description({ value }: { value: string }) {
  const onType = (description: string) => edit((draft) => Object.assign(draft, { description }));
  const { inputProps } = useVisit({ value, onType, multiline: true });
  return (
    <label>
      <span className="field-label">Description</span>
      <textarea className="input net-description" rows={5} placeholder="What the net models" {...inputProps} />
    </label>
  );
}
