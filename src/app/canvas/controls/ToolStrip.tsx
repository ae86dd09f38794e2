import { Toolbar } from 'radix-ui';
import type { ReactNode } from 'react';
import { TOOLS } from '../../actions/toolActions.ts';
import { chooseTool, type Tool, useTool } from '../../store/tool.ts';
import { focusCanvas } from '../viewport.ts';
import './buttons.css';

const ICONS: Record<Tool, ReactNode> = {
  select: <path d="M5 3.5 15.5 9.5 10.8 11 8.5 15.8Z" />,
  place: <circle cx={10} cy={10} r={7} />,
  timed: <rect x={7} y={2.5} width={6} height={15} rx={0.5} />,
  immediate: <rect x={9} y={2.5} width={2} height={15} fill="currentColor" />,
  arc: <path d="M3.5 16.5 16 4M9.5 4H16v6.5" />,
  inhibitor: <path d="M3.5 16.5l8.4-8.4a3 3 0 1 1 4.2-4.2a3 3 0 1 1-4.2 4.2" />,
  note: <path d="M4.5 4h11M10 4v12.5" />,
};

export function ToolStrip() {
  const chosen = useTool(({ tool }) => tool);
  return (
    <Toolbar.Root className="tool-strip" orientation="vertical" aria-label="Tools">
      {TOOLS.map(({ tool, label, key }) => (
        <Toolbar.Button
          key={tool}
          aria-label={label}
          aria-pressed={tool === chosen}
          aria-keyshortcuts={key}
          onClick={(event) => {
            chooseTool(tool);
            // After a click, Enter and the arrows are meant for the net.
            if (event.detail) focusCanvas();
          }}
        >
          <svg viewBox="0 0 20 20" aria-hidden="true">
            {ICONS[tool]}
          </svg>
          <kbd aria-hidden>{key.toUpperCase()}</kbd>
          <span className="tool-name" aria-hidden>
            {label}
          </span>
        </Toolbar.Button>
      ))}
    </Toolbar.Root>
  );
}
