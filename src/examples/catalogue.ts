import { readNative } from '../core/formats/native.ts';
import type { Net } from '../core/net/schema.ts';
import { type Guide, guides } from './guides.ts';

const files = import.meta.glob<string>('./*.json', { query: '?raw', import: 'default', eager: true });

export interface Example extends Guide {
  net: Net;
}

/** The whole gallery, in its order. Only what loads on demand may import this. */
export const catalogue: Example[] = guides.map((guide) => ({
  ...guide,
  net: readNative(files[`./${guide.id}.json`]).net,
}));

export const exampleById = (id: string) => catalogue.find((example) => example.id === id);
