// The settings for how a file is read, other than the roles of its fields. `preview.settings` says which of them apply.
import type { ComponentChildren, VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Terminal } from '../../network/terminals';
import type { PreviewMessage } from '../../protocol/page';
import type { Choices } from '../../protocol/panel-state';
import { PLAIN_SETTINGS, plainChange, plainValue, twoWayMarks, type PlainSetting } from '../../tasks/choices';
import type { ReadingPreview } from '../../tasks/preview';
import type { CustomSetting, SettingLevels } from '../../tasks/preview-settings';
import { brief, grouped, quoted } from '../../text/wording';
import { NodeSearch } from '../node-search';
import { previewNodeList, type NodeList } from '../state/node-list';
import type { AnyState } from '../state/state';
import { dispatch, post } from '../store';
import { Chip, DropDown, focusSettingInput, LiveText } from './inputs';

interface SettingProps {
  readonly preview: ReadingPreview;
  readonly choices: Choices;
  readonly nearbyTables: readonly string[];
  readonly nodes: NodeList;
}

const FIRST_CHIPS = 4;
const FURTHER_CHIPS = 50;
const BROWSE = 'browse';
const TERMINAL_WORDS = {
  source: { title: 'Sources', label: 'Choose a source', note: 'nothing enters it' },
  sink: { title: 'Sinks', label: 'Choose a sink', note: 'nothing leaves it' },
};

function change(changes: Choices): void {
  dispatch('changeChoices', changes);
}

function asOptions(texts: readonly string[]): [string, string][] {
  return texts.map((text) => [text, brief(text)]);
}

function Labelled({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <div class="setting">
      <span class="quiet">{title}</span>
      <div>{children}</div>
    </div>
  );
}

function dropDown<Value extends string>(props: Parameters<typeof DropDown<Value>>[0]): VNode {
  return (
    <Labelled title={props.label}>
      <DropDown {...props} />
    </Labelled>
  );
}

/** The text box or the drop-down list that the table of reading options describes. */
function PlainControl({ setting, choices }: { setting: PlainSetting; choices: Choices }): VNode {
  const { name, control } = setting;
  const props = {
    label: control.label,
    value: plainValue(choices, name),
    onChange: (text?: string) => change(plainChange(setting, text)),
  };
  if ('entries' in control) {
    const options = control.entries.map(([value, title]) => [String(value), title] as const);
    return dropDown({ ...props, none: control.none, options });
  }
  return (
    <Labelled title={control.label}>
      <LiveText {...props} placeholder={control.placeholder} />
    </Labelled>
  );
}

function TerminalList({ preview, choices, nodes, terminal }: SettingProps & { terminal: Terminal }): VNode {
  const [chipCount, setChipCount] = useState(FIRST_CHIPS);
  const { title, label, note } = TERMINAL_WORDS[terminal];
  const { current, likely } = preview.terminals[terminal];
  const chosen = terminal === 'source' ? choices.sources : choices.sinks;
  const names = chosen ?? current;
  const offered = useMemo(() => {
    const taken = new Set(names);
    return [...new Set([...likely, ...nodes.names])].filter((name) => !taken.has(name));
  }, [names, likely, nodes.names]);
  const canRemove = chosen !== undefined || names.length > 1;
  const prompt = canRemove ? 'Add…' : 'Choose another…';
  return (
    <Labelled title={title}>
      {names.slice(0, chipCount).map((name) => (
        <Chip
          key={name}
          name={name}
          onRemove={canRemove ? () => dispatch('removeTerminal', terminal, name) : undefined}
        />
      ))}
      {names.length > chipCount && (
        <button
          key="more"
          class="link"
          onClick={({ currentTarget }) => {
            focusSettingInput(currentTarget);
            setChipCount(chipCount + FURTHER_CHIPS);
          }}
        >
          {grouped(names.length - chipCount)} more
        </button>
      )}
      <NodeSearch
        key="search"
        label={label}
        placeholder={names.length === 0 ? `${label}…` : prompt}
        nodes={{ ...nodes, names: offered }}
        noteOn={(name) => likely.includes(name) && note}
        onPick={(name) => dispatch('addTerminal', terminal, name)}
      />
    </Labelled>
  );
}

function NodeTables({ choices: { nodeTables = [] }, nearbyTables }: SettingProps): VNode {
  const nameOf = (uri: string): string => decodeURIComponent(uri.slice(uri.lastIndexOf('/') + 1));
  const add = ({ currentTarget }: { currentTarget: HTMLSelectElement }): void => {
    const { value } = currentTarget;
    currentTarget.value = '';
    if (value === BROWSE) post({ type: 'browseForTables' });
    else if (value !== '') dispatch('addNodeTable', value);
  };
  return (
    <Labelled title="Tables of nodes">
      {nodeTables.map((uri) => (
        <Chip key={uri} name={nameOf(uri)} onRemove={() => dispatch('removeNodeTable', uri)} />
      ))}
      <select key="add" aria-label="Add a table of nodes" value="" onChange={add}>
        <option value="">{nodeTables.length > 0 ? 'Add…' : 'Add supplies or demands…'}</option>
        {nearbyTables.map(
          (uri) =>
            !nodeTables.includes(uri) && (
              <option key={uri} value={uri}>
                {nameOf(uri)}
              </option>
            ),
        )}
        <option value={BROWSE}>Another file…</option>
      </select>
    </Labelled>
  );
}

function Direction({ preview, choices }: SettingProps): VNode {
  const [chosen] = choices.twoWay ?? [];
  const marks = (preview.columns ?? []).flatMap(twoWayMarks);
  const titles = new Map(
    [...marks, ...(choices.twoWay ?? [])].map(({ column, value }) => {
      const where = /^\d+$/.test(column) ? `column ${column}` : quoted(column);
      return [JSON.stringify([column, value]), `Two-way where ${where} is ${brief(value, 20)}`];
    }),
  );
  const byColumn = chosen && JSON.stringify([chosen.column, chosen.value]);
  return dropDown({
    label: 'Direction',
    none: 'One-way, unless the file says otherwise',
    options: [['all', 'All edges are two-way'], ...titles],
    value: preview.isUndirected ? 'all' : byColumn,
    onChange(picked) {
      const [column, value] = picked && picked !== 'all' ? (JSON.parse(picked) as string[]) : [];
      if (column === undefined) change({ undirected: picked === 'all', twoWay: undefined });
      else dispatch('setTwoWay', { column, value });
    },
  });
}

const CUSTOM_CONTROLS: Record<CustomSetting, (props: SettingProps) => VNode> = {
  sheet: ({ preview }) =>
    dropDown({
      label: 'Sheet',
      none: preview.sheet === undefined ? 'Choose a sheet…' : undefined,
      options: asOptions(preview.sheets),
      value: preview.sheet,
      onChange: (sheet) => dispatch('readAs', { sheet }),
    }),
  terminals: (props) => (
    <>
      <TerminalList {...props} terminal="source" />
      <TerminalList {...props} terminal="sink" />
    </>
  ),
  nodeTables: NodeTables,
  nodeColumns: ({ preview, choices }) => (
    <>
      {(['supply', 'demand'] as const).map((role) =>
        dropDown({
          label: role === 'supply' ? 'Supply column' : 'Demand column',
          none: 'Automatic',
          options: asOptions(preview.nodeHeadings),
          value: choices[role],
          onChange: (heading) => change({ [role]: heading }),
        }),
      )}
    </>
  ),
  direction: Direction,
  format: ({ preview, choices }) =>
    dropDown({
      label: 'Format',
      none: preview.formatTitle && !choices.format ? `Automatic: ${preview.formatTitle}` : 'Automatic',
      options: preview.formats,
      value: choices.format,
      onChange: (format) => dispatch('readAs', { format }),
    }),
};

interface SettingsProps extends Pick<AnyState, 'allNodes'> {
  readonly reading: PreviewMessage;
  readonly showsAll: boolean;
}

/**
 * The main and the minor settings are rendered as one list in a fixed order, so that a control keeps the focus when it
 * changes from minor to main.
 */
export function Settings({ reading, allNodes, showsAll }: SettingsProps): VNode {
  const { preview, request, nearbyTables } = reading;
  const props = { preview, choices: request.options, nearbyTables, nodes: previewNodeList(preview, allNodes) };
  const isShown = (name: keyof SettingLevels): boolean =>
    preview.settings[name] === 'main' || (preview.settings[name] === 'minor' && showsAll);
  const custom = (name: CustomSetting): VNode | false => {
    const Control = CUSTOM_CONTROLS[name];
    return isShown(name) && <Control key={name} {...props} />;
  };
  return (
    <>
      {(Object.keys(CUSTOM_CONTROLS) as CustomSetting[]).filter((name) => name !== 'format').map(custom)}
      {PLAIN_SETTINGS.map(
        (setting) =>
          isShown(setting.name) && <PlainControl key={setting.name} setting={setting} choices={props.choices} />,
      )}
      {custom('format')}
    </>
  );
}
