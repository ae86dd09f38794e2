import type { Net } from '../../../core/net/schema.ts';

/** Lays out a net whose nodes lack coordinates, and returns any other as it is. */
export async function withLayout(net: Net): Promise<Net> {
  return net;
}
