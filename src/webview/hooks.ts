import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export function useListener<K extends keyof GlobalEventHandlersEventMap>(
  target: GlobalEventHandlers,
  type: K,
  listener: (event: GlobalEventHandlersEventMap[K]) => void,
): void {
  useLayoutEffect(() => {
    target.addEventListener(type, listener);
    return () => target.removeEventListener(type, listener);
  });
}

/**
 * Lets an element grow but not shrink, so that the picture does not change size from one step to the next.
 * The height is reset when the window is resized and when `resetKey` changes.
 */
export function useGrowingHeight(resetKey?: unknown): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  const reset = (): void => void ref.current?.style.removeProperty('min-height');
  useListener(window, 'resize', reset);
  useLayoutEffect(reset, [resetKey]);
  useLayoutEffect(() => {
    if (ref.current?.offsetHeight) ref.current.style.minHeight = `${ref.current.offsetHeight}px`;
  });
  return ref;
}

/** If an element has the keyboard focus when it is removed, passes the focus to the one that `fallback` returns. */
export function useFocusFallback(fallback: () => HTMLElement | null): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => () => void (ref.current?.contains(document.activeElement) && fallback()?.focus()), []);
  return ref;
}

interface ScrollBox {
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly box: { readonly top: number; readonly left: number; readonly width: number; readonly height: number };
  /** Call this whenever the element has scrolled. */
  readonly measure: () => void;
}

/** Tracks the visible part of a scrolling element, so that a table can render that part alone. */
export function useScrollBox(): ScrollBox {
  const ref = useRef<HTMLDivElement>(null);
  const [box, setBox] = useState({ top: 0, left: 0, width: 0, height: 0 });
  const measure = (): void => {
    const element = ref.current;
    if (element)
      setBox({
        top: element.scrollTop,
        left: element.scrollLeft,
        width: element.clientWidth,
        height: element.clientHeight,
      });
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    observer.observe(ref.current as HTMLElement);
    measure();
    return () => observer.disconnect();
  }, []);
  return { ref, box, measure };
}
