// biome-ignore lint/style/noRestrictedImports: this is what stands in for it
import { type ComponentType, lazy } from 'react';
import { create } from 'zustand';

const failed = new Set<() => void>();

/** Rises a moment after the code of a part has come. */
export const useArrivals = create(() => 0);
const announce = () => setTimeout(() => useArrivals.setState((count) => count + 1));

/** A component whose code is fetched when it is first shown. Unlike React's `lazy`, it can be fetched again. */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  let Part: ComponentType<Props>;
  const refuse = (cause: unknown): never => {
    failed.add(renew);
    throw new Error('Its code could not be loaded. The connection may be down, or the site may have changed.', {
      cause,
    });
  };
  function renew(): void {
    Part = lazy(async () => ({ default: await load().catch(refuse).finally(announce) }));
  }
  renew();
  return (props) => <Part {...props} />;
}

/** Only once the failure is on show: React would otherwise fetch for ever. */
export function forgetFailedLoads(): void {
  for (const renew of failed) renew();
  failed.clear();
}
