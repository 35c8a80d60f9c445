// Rules for the mouse and the keyboard focus that hold in the whole page.
import { boardElement } from './picture/panes';

/** What a double click must trigger only once. An element that is meant to be clicked quickly has `data-repeats`. */
const CLICKED_ONCE = 'button, summary, [role=option], .board';

/**
 * Drops the later clicks of a double click. By then the first click may have replaced its button with another, so the
 * second would not merely repeat the action, but start a different one.
 */
export function ignoreRepeatedClicks(): void {
  let isClickedOnce = false;
  const onMouseEvent = (event: MouseEvent): void => {
    if (event.type === 'mousedown' && event.detail <= 1)
      isClickedOnce = (event.target as Element).closest(CLICKED_ONCE)?.matches(':not([data-repeats=true])') === true;
    if (event.detail <= 1 || !isClickedOnce) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['mousedown', 'mouseup', 'click', 'dblclick'] as const)
    window.addEventListener(type, onMouseEvent, { capture: true });
}

/**
 * Returns the focus to the element that last had it, whenever the page gets the focus back. A browser forgets a frame's
 * focused element when the focus leaves the frame, as it does for Undo and when the user visits the text.
 */
export function rememberFocus(isUndoing: () => boolean): void {
  let last: HTMLElement | undefined;
  const restore = (): void => {
    if (document.activeElement !== document.body) return;
    (last?.isConnected && last.checkVisibility() ? last : boardElement())?.focus({ preventScroll: true });
  };
  const remember = (): void => {
    last = document.activeElement === document.body ? undefined : (document.activeElement as HTMLElement);
  };
  document.addEventListener('focusin', remember);
  // A click on plain text takes the focus from an element without giving it to another.
  document.addEventListener('pointerup', remember);
  window.addEventListener('focus', restore);
  // After Undo or Redo, VS Code returns the focus only after a delay, and keys that are pressed during it would be lost.
  window.addEventListener('blur', () => isUndoing() && setTimeout(restore));
}

/**
 * Keeps the keys for Select All, Undo and Redo from being passed on to VS Code. It notices only after a delay that the
 * page has the focus, and until then it would move the focus to the text and run them there.
 */
export function keepEditingKeys(): void {
  document.addEventListener('keydown', (event) => {
    if ((event.ctrlKey || event.metaKey) && !event.altKey && /^[azy]$/i.test(event.key)) event.stopPropagation();
  });
}

/**
 * VS Code carries out its own Undo and Redo in a webview by calling `execCommand` on the page. They come from the Edit
 * menu, from keys that the user has rebound, and from a key that is pressed just as the focus returns to the page.
 */
export function onUndoOrRedo(listener: (command: 'undo' | 'redo') => void): void {
  const execute = document.execCommand.bind(document);
  document.execCommand = (command, ...rest) => {
    if ((command !== 'undo' && command !== 'redo') || document.activeElement?.matches('input[type=text]'))
      return execute(command, ...rest);
    listener(command);
    return true;
  };
}
