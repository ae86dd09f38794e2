import { toFailure } from '../../../core/errors.ts';
import { currentNet, edit } from '../../store/document.ts';
import { notify } from '../../store/notices.ts';
import { fitNet } from '../viewport.ts';
import { layOutInWorker } from './layOutInWorker.ts';

export async function layOutOpenNet(): Promise<void> {
  const net = currentNet();
  const refuse = (detail: string) => notify({ tone: 'warning', title: 'The net was not laid out', detail });
  try {
    const { places, transitions, arcs } = await layOutInWorker(net);
    const changed = (['places', 'transitions', 'arcs'] as const).some((list) => currentNet()[list] !== net[list]);
    if (changed) return refuse('It changed in the meantime. Try again.');
    edit((draft) => Object.assign(draft, { places, transitions, arcs }));
    fitNet();
  } catch (error) {
    refuse(toFailure(error).message);
  }
}
