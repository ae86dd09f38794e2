import { useNets } from '../store/nets.ts';

const channel = new BroadcastChannel('semiflow:nets');

const countChange = () => useNets.setState(({ changes }) => ({ changes: changes + 1 }));

/** Tells every tab that a net was written or deleted. */
export function announceChange(id: string): void {
  channel.postMessage(id);
  countChange();
}

export function onChangeElsewhere(listener: (id: string) => void): void {
  channel.addEventListener('message', ({ data }) => {
    countChange();
    listener(data);
  });
}
