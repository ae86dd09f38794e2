import type { Net } from '../schema.ts';
import { nameObjection } from './names.ts';
import { allNodes, findNode } from './nodes.ts';
import { renameReferences } from './references.ts';

/** Arcs and expressions follow. Does nothing, and returns false, when the name cannot be taken. */
export function renameNode(draft: Net, old: string, name: string): boolean {
  if (!findNode(draft, old) || nameObjection(draft, 'node', name, old)) return false;
  if (name !== old) renameNodes(draft, new Map([[old, name]]));
  return true;
}

/** Renames all at once, so that one node may take the name that another gives up. */
export function renameNodes(draft: Net, names: ReadonlyMap<string, string>): void {
  const renamed = (name: string) => names.get(name) ?? name;
  for (const node of allNodes(draft)) node.name = renamed(node.name);
  for (const arc of draft.arcs) {
    arc.from = renamed(arc.from);
    arc.to = renamed(arc.to);
  }
  renameReferences(draft, (kind, name) => (kind === 'parameter' ? undefined : names.get(name)));
}

/** Expressions follow. Does nothing, and returns false, when the name cannot be taken. */
export function renameParameter(draft: Net, old: string, name: string): boolean {
  const parameter = draft.parameters.find((candidate) => candidate.name === old);
  if (!parameter || nameObjection(draft, 'parameter', name, old)) return false;
  if (name === old) return true;
  parameter.name = name;
  for (const pinned of draft.scenarios.flatMap(({ parameters }) => parameters))
    if (pinned.name === old) pinned.name = name;
  renameReferences(draft, (kind, found) => (kind === 'parameter' && found === old ? name : undefined));
  return true;
}
