import { type ReactNode, Suspense, useDeferredValue } from 'react';
import { useHasStarted } from '../store/startup.ts';

/** Keeps a lazy part of the page from being fetched before the first numbers. */
export function Later({ children, meanwhile }: { children: ReactNode; meanwhile?: ReactNode }) {
  // Deferred, the part shows as soon as it has come; React would keep a fallback for 300 ms.
  const hasStarted = useDeferredValue(useHasStarted());
  return <Suspense fallback={meanwhile}>{hasStarted ? children : meanwhile}</Suspense>;
}
