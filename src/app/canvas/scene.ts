import { readingOf } from '../../core/net/geometry/captions.ts';
import { drawNet, type Scene } from '../../core/net/geometry/scene.ts';
import type { Net } from '../../core/net/schema.ts';
import { currentNet, useDocument } from '../store/document.ts';

let latest: { net: Net; scene: Scene } | undefined;

function sceneOf(net: Net): Scene {
  const drawn = latest?.net;
  const same = drawn?.places === net.places && drawn.transitions === net.transitions && drawn.arcs === net.arcs;
  if (!latest || !same || latest.scene.reading !== readingOf(net)) latest = { net, scene: drawNet(net, latest?.scene) };
  return latest.scene;
}

export const currentScene = () => sceneOf(currentNet());

export const useScene = () => useDocument(({ net }) => sceneOf(net));
