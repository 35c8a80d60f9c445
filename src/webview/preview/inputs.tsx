// The small controls that the preview's settings are made of.
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { brief } from '../../text/wording';

/** Typing must pause this long before the file is read again. */
const TYPING_PAUSE_MS = 250;

interface LiveTextProps {
  readonly label: string;
  readonly value?: string;
  readonly placeholder?: string;
  readonly onChange: (text: string) => void;
}

/**
 * A text box that applies its text as it is typed. While it has the focus, a new `value` does not replace that text.
 */
export function LiveText({ label, value = '', placeholder, onChange }: LiveTextProps): VNode {
  const [typed, setTyped] = useState<string>();
  const pending = useRef<{ timer: ReturnType<typeof setTimeout>; text: string }>(undefined);
  const apply = (): void => {
    const { current } = pending;
    pending.current = undefined;
    clearTimeout(current?.timer);
    if (current) onChange(current.text.trim());
  };
  return (
    <input
      type="text"
      aria-label={label}
      placeholder={placeholder}
      spellcheck={false}
      value={typed ?? value}
      onInput={({ currentTarget: { value: text } }) => {
        setTyped(text);
        clearTimeout(pending.current?.timer);
        pending.current = { text, timer: setTimeout(apply, TYPING_PAUSE_MS) };
      }}
      onBlur={() => {
        apply();
        setTyped(undefined);
      }}
    />
  );
}

interface DropDownProps<Value extends string> {
  readonly label: string;
  readonly value?: string;
  readonly options: readonly (readonly [value: Value, title: string])[];
  /** The title of the option that stands for no value, such as "Automatic". */
  readonly none?: string;
  readonly onChange: (value: Value | undefined) => void;
}

export function DropDown<Value extends string>({ label, value, options, none, onChange }: DropDownProps<Value>): VNode {
  // A remembered choice need not be among the options.
  const isListed = value === undefined || options.some(([other]) => other === value);
  return (
    <select
      aria-label={label}
      value={value ?? ''}
      onChange={({ currentTarget }) => onChange((currentTarget.value || undefined) as Value | undefined)}
    >
      {none !== undefined && <option value="">{none}</option>}
      {options.map(([other, title]) => (
        <option value={other}>{title}</option>
      ))}
      {!isListed && <option value={value}>{value}</option>}
    </select>
  );
}

/** Moves the focus from a button that is about to be removed to the text box or drop-down list of the same setting. */
export function focusSettingInput(button: HTMLElement): void {
  button.closest('.setting')?.querySelector<HTMLElement>('input, select')?.focus();
}

/** A small tag that shows one chosen item, such as a source. With `onRemove`, it has a button that removes the item. */
export function Chip({ name, onRemove }: { name: string; onRemove?: () => void }): VNode {
  const remove = ({ currentTarget }: { currentTarget: HTMLElement }): void => {
    focusSettingInput(currentTarget);
    onRemove?.();
  };
  return (
    <span class="chip">
      {brief(name, 28)}
      {onRemove && (
        <button aria-label={`Remove ${name}`} onClick={remove}>
          ×
        </button>
      )}
    </span>
  );
}
