// The dialogues about terminals and tables of nodes.
import * as vscode from 'vscode';
import { extensionOf } from '../../formats/formats';
import type { Terminal } from '../../network/terminals';
import type { Choices } from '../../protocol/panel-state';
import { quoted } from '../../text/wording';
import { Cancelled } from '../jobs/job-queue';
import { fileName } from '../documents/locations';
import { chooseFiles, pick, pickMany, typeIn } from '../ui/pick';
import type { Asking } from './ask';

const TABLE_EXTENSIONS = ['csv', 'tsv', 'txt', 'xlsx', 'tntp'];

/** Offers the tables beside the network, which is where they nearly always are. */
export async function askNodeTables({ folder, choices }: Asking): Promise<Choices> {
  const entries = folder ? await vscode.workspace.fs.readDirectory(folder).then(undefined, () => []) : [];
  const beside = entries.flatMap(([name]) =>
    folder && TABLE_EXTENSIONS.includes(extensionOf(name)) ? vscode.Uri.joinPath(folder, name).toString() : [],
  );
  const current = choices.nodeTables ?? [];
  const items = [...new Set([...current, ...beside.sort()])].map((value) => ({
    label: fileName(vscode.Uri.parse(value)),
    picked: current.includes(value),
    value,
  }));
  const chosen = await pickMany<string | undefined>(
    'Which files hold supplies, demands, node capacities or coordinates?',
    [...items, { label: 'Other files…', value: undefined }],
  );
  const others = chosen.includes(undefined) ? await chooseFiles('Use as Node Table', true) : [];
  return {
    nodeTables: [...chosen.filter((uri) => uri !== undefined), ...others.map(String)],
    supply: undefined,
    demand: undefined,
  };
}

export async function askNodeColumn({ reason }: Asking, headings: readonly string[]): Promise<Choices> {
  const column = await pick(
    'Which column holds the amounts?',
    headings.filter(Boolean).map((value) => ({ label: value, value })),
    reason,
  );
  return pick<Choices>(`What is ${quoted(column)}?`, [
    { label: 'A supply', description: 'the most that each node can send', value: { supply: column } },
    { label: 'A demand', description: 'the most that each node takes', value: { demand: column } },
  ]);
}

export async function askTerminals(asking: Asking, terminal: Terminal): Promise<Choices> {
  const { likely, others, isPartial } = asking.offers.nodes[terminal];
  const sign = terminal === 'source' ? 'nothing enters it' : 'nothing leaves it';
  const nodes = [...likely, ...others].map((value, i) => ({
    label: value,
    description: i < likely.length ? sign : '',
    value,
  }));
  const named = (names: readonly string[]): Choices => {
    if (names.length === 0) throw new Cancelled();
    return terminal === 'source' ? { sources: names } : { sinks: names };
  };
  const fromTables = async (): Promise<Choices> => ({
    ...(await askNodeTables(asking)),
    sources: undefined,
    sinks: undefined,
  });
  const ways = [
    { label: 'Several nodes…', value: async () => named(await pickMany(`Which nodes are the ${terminal}s?`, nodes)) },
    { label: 'From tables of supplies and demands…', value: fromTables },
    ...(isPartial
      ? [{ label: 'Type another name…', value: async () => named([await typeIn(`The name of the ${terminal}`)]) }]
      : []),
  ];
  const items = nodes.map((item) => ({ ...item, value: (): Promise<Choices> => Promise.resolve(named([item.value])) }));
  // The other ways come after the likely nodes, but where they are seen without scrolling.
  const place = Math.min(Math.max(likely.length, 1), 8);
  const ask = await pick(`Which node is the ${terminal}?`, [...items.slice(0, place), ...ways, ...items.slice(place)]);
  return ask();
}
