import katex from 'katex';
import { useLayoutEffect, useRef } from 'react';
import 'katex/dist/katex.min.css';

/** Use `Tex`, which keeps KaTeX out of the first download. */
export function Typeset({ children }: { children: string }) {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const options = { throwOnError: false, strict: false, trust: false };
    if (element.current) katex.render(children, element.current, options);
  }, [children]);
  return <span ref={element} />;
}
