import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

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
