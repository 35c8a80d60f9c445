import type { VNode } from 'preact';
import { useId, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { brief, plural } from '../text/wording';
import { matchingNames, type NodeList } from './state/node-list';
import { post } from './store';

const MOST_MATCHES = 50;

interface NodeSearchProps {
  readonly label: string;
  readonly placeholder: string;
  readonly nodes: NodeList;
  /** The text to show while the user is not searching. */
  readonly value?: string;
  readonly noteOn?: (name: string) => string | false;
  readonly onType?: (text: string) => void;
  readonly onPick: (name: string) => void;
}

function footnote({ isComplete }: NodeList, matchCount: number): string | false {
  if (!isComplete) return 'Searching the rest of the network…';
  if (matchCount === 0) return 'No node has that name.';
  return matchCount > MOST_MATCHES && `${plural(matchCount - MOST_MATCHES, 'more node')}. Type to narrow the list.`;
}

/**
 * A text box with a list of the nodes whose names contain the typed text. Enter picks the highlighted name, or the
 * typed text if no name matches.
 */
export function NodeSearch({ label, placeholder, nodes, value = '', noteOn, onType, onPick }: NodeSearchProps): VNode {
  const [search, setSearch] = useState<{ text: string; marked: number }>();
  const id = useId();
  const all = useMemo(() => (search ? matchingNames(nodes.names, search.text) : []), [nodes.names, search?.text]);
  const matches = all.slice(0, MOST_MATCHES);
  const note = search && footnote(nodes, all.length);
  // A new result cancels the request, and comes with a new list of names.
  const needsNames = search !== undefined && !nodes.isComplete;
  useLayoutEffect(() => void (needsNames && post({ type: 'listNodes' })), [needsNames, nodes.names]);
  const open = (text: string, marked = 0): void => setSearch({ text, marked });
  const pick = (name: string): void => {
    setSearch(undefined);
    if (name !== '') onPick(name);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      const marked = search ? Math.max(0, Math.min(matches.length - 1, search.marked + step)) : 0;
      open(search?.text ?? '', marked);
      document.getElementById(`${id}-${marked}`)?.scrollIntoView({ block: 'nearest' });
    } else if (search && event.key === 'Enter' && !event.isComposing) {
      // A partial match is not taken unasked while the name that was typed may still be found.
      const isUncertain = !nodes.isComplete && search.marked === 0 && search.text.trim() !== '';
      pick((isUncertain ? undefined : matches.at(search.marked)) ?? search.text.trim());
    } else if (search && event.key === 'Escape') setSearch(undefined);
    else return;
    event.preventDefault();
  };
  const reveal = (popup: HTMLElement | null): void => {
    if (search?.marked === 0) popup?.scrollIntoView({ block: 'nearest' });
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
        spellcheck={false}
        value={search?.text ?? value}
        onClick={() => search ?? open('')}
        onInput={({ currentTarget }) => {
          open(currentTarget.value);
          onType?.(currentTarget.value);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => setSearch(undefined)}
      />
      {/* A click on the list must not take the focus from the text box, because that would close the list. */}
      <div class="popup" hidden={!search} ref={reveal} onMouseDown={(event) => event.preventDefault()}>
        <ul id={id} role="listbox" tabIndex={-1} aria-label="Matching nodes">
          {matches.map((name, index) => (
            <li id={`${id}-${index}`} role="option" aria-selected={index === search?.marked} onClick={() => pick(name)}>
              {brief(name)} <span class="quiet">{noteOn?.(name)}</span>
            </li>
          ))}
        </ul>
        {note && <p class="quiet">{note}</p>}
      </div>
    </span>
  );
}
