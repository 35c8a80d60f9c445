// The small controls that the preview's settings are made of.
import type { ComponentChildren, VNode } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { brief } from '../../text/wording';

/** Typing must pause this long before the file is read again. */
const TYPING_PAUSE_MS = 250;
const MOST_MATCHES = 50;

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

interface SearchListProps {
  readonly label: string;
  readonly placeholder: string;
  readonly names: readonly string[];
  readonly noteOn: (name: string) => ComponentChildren;
  readonly onPick: (name: string) => void;
}

/**
 * A text box with a list of the `names` that contain the typed text. Enter picks the highlighted name, or the typed
 * text if no name matches.
 */
export function SearchList({ label, placeholder, names, noteOn, onPick }: SearchListProps): VNode {
  const [search, setSearch] = useState<{ text: string; marked: number }>();
  const id = useId();
  const query = search?.text.trim() ?? '';
  const containing = search ? names.filter((name) => name.toLowerCase().includes(query.toLowerCase())) : [];
  const matches = [...new Set([...containing.filter((name) => name === query), ...containing])].slice(0, MOST_MATCHES);
  const pick = (name: string): void => {
    setSearch(undefined);
    if (name !== '') onPick(name);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      const marked = search ? Math.max(0, Math.min(matches.length - 1, search.marked + step)) : 0;
      setSearch({ text: search?.text ?? '', marked });
      document.getElementById(`${id}-${marked}`)?.scrollIntoView({ block: 'nearest' });
    } else if (search && event.key === 'Enter') pick(matches.at(search.marked) ?? query);
    else if (search && event.key === 'Escape') setSearch(undefined);
    else return;
    event.preventDefault();
  };
  const reveal = (list: HTMLElement | null): void => {
    if (search?.marked === 0) list?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <span class="search-list">
      <input
        type="text"
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={matches.length > 0}
        aria-controls={id}
        aria-activedescendant={search && matches.length > 0 ? `${id}-${search.marked}` : undefined}
        placeholder={placeholder}
        value={search?.text ?? ''}
        onClick={() => setSearch(search ?? { text: '', marked: 0 })}
        onInput={({ currentTarget }) => setSearch({ text: currentTarget.value, marked: 0 })}
        onKeyDown={onKeyDown}
        onBlur={() => setSearch(undefined)}
      />
      {/* A click on the list must not take the focus from the text box, because that would close the list. */}
      <ul
        id={id}
        role="listbox"
        tabIndex={-1}
        aria-label={label}
        hidden={matches.length === 0}
        ref={reveal}
        onMouseDown={(event) => event.preventDefault()}
      >
        {matches.map((name, index) => (
          <li id={`${id}-${index}`} role="option" aria-selected={index === search?.marked} onClick={() => pick(name)}>
            {brief(name)} <span class="quiet">{noteOn(name)}</span>
          </li>
        ))}
      </ul>
    </span>
  );
}
