import type { Overlay } from '../../core/formats/pictures/picture.ts';
import { write } from '../../core/formats/pictures/writeSvg.ts';
import type { Net } from '../../core/net/schema.ts';
import { addressOfSvg } from './pngOf.ts';

/** The net as it is exported, for an `img`. */
export const pictureAddress = (net: Net, overlay?: Overlay) => addressOfSvg(String(write(net, { overlay }).content));
