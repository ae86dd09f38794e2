/** `net` opens in the editor, and `embed` shows in another page's frame. */
export type LinkKind = 'net' | 'embed';

/** What this page's fragment carries, if it is a link of that kind. */
export function linkInAddress(kind: LinkKind): string | undefined {
  return location.hash.startsWith(`#${kind}=`) ? location.hash.slice(kind.length + 2) : undefined;
}
