// Writes reading choices as command-line flags or as library options, for the advice in diagnostics.
import type { Diagnostic } from '../../network/diagnostic';
import type { Remedy } from '../../network/remedy';
import { shellWords, type Shell } from '../../text/shell';
import { brief } from '../../text/wording';
import type { ReadingChoices } from './input';

export type FrontEnd = 'command' | 'library';

/** The flag for each choice. A list is given by repeating its flag, unless `argumentsFor` says otherwise. */
const FLAGS: Readonly<Record<keyof ReadingChoices, string>> = {
  format: 'from',
  encoding: 'encoding',
  sheet: 'sheet',
  layout: 'layout',
  firstNode: 'first-node',
  columns: 'columns',
  capacity: 'capacity',
  lower: 'lower',
  cost: 'cost',
  supply: 'supply',
  demand: 'demand',
  ignore: 'ignore',
  defaultCapacity: 'default-capacity',
  unlimited: 'unlimited',
  noRoute: 'no-route',
  decimal: 'decimal',
  twoWay: 'two-way',
  undirected: 'undirected',
  profit: 'profit',
  sources: 'source',
  sinks: 'sink',
  send: 'send',
  share: 'share',
};

/** The command-line arguments that make these choices. */
export function argumentsFor(choices: ReadingChoices): string[] {
  const texts = {
    ...choices,
    columns: choices.columns?.join(','),
    twoWay: choices.twoWay?.map(({ column, value }) => `${column}=${value}`),
    undirected: choices.undirected === true,
  };
  return (Object.keys(FLAGS) as (keyof ReadingChoices)[]).flatMap((key) => {
    const flag = `--${FLAGS[key]}`;
    const value = texts[key] ?? false;
    if (typeof value === 'boolean') return value ? [flag] : [];
    // A value that starts with a dash would be taken for another flag.
    return [value].flat().flatMap((item) => (/^-|^$/.test(String(item)) ? [`${flag}=${item}`] : [flag, String(item)]));
  });
}

function optionText(choices: ReadingChoices, frontEnd: FrontEnd, shell: Shell): string {
  if (frontEnd === 'command') return shellWords(argumentsFor(choices), shell);
  return Object.entries(choices)
    .map(([key, value]) => `the option ${key}: ${JSON.stringify(value)}`)
    .join(' and ');
}

function adviceFor(remedy: Remedy, frontEnd: FrontEnd, shell: Shell): string {
  const name = (key: keyof ReadingChoices): string =>
    frontEnd === 'command' ? `--${FLAGS[key]}` : `the option ${key}`;
  const given = (choices: ReadingChoices): string => optionText(choices, frontEnd, shell);
  const nodeTables = frontEnd === 'command' ? '--nodes FILE' : 'the option nodeTables';
  switch (remedy.about) {
    case 'source':
    case 'sink':
      return `Name one with ${given({ [`${remedy.about}s`]: ['NODE'] })}, or give a table of supplies and demands with ${nodeTables}.`;
    case 'columns':
      return `To choose the from, to and capacity columns, give ${name('columns')}, with their headings or numbers.`;
    case 'capacity':
      return `To choose it, give ${name('capacity')}.`;
    case 'default-capacity':
      return `To give every edge the same capacity, use ${name('defaultCapacity')}.`;
    case 'decimal':
      return `To say which, give ${given({ decimal: 'point' })} or ${given({ decimal: 'comma' })}.`;
    case 'encoding':
    case 'format':
    case 'sheet':
      return `To name the ${remedy.about}, give ${name(remedy.about)}.`;
    case 'layout':
      return remedy.layout === undefined
        ? `To say what each field is, give ${name('layout')}.`
        : `To confirm or change that, give ${given({ layout: brief(remedy.layout, 200) })}.`;
    case 'node-tables':
      return `Tables of nodes are given with ${nodeTables}.`;
    case 'unlimited':
      return `If it stands for no limit, give ${given({ unlimited: [brief(remedy.text)] })}.`;
    case 'no-route':
      return `To confirm that, give ${given({ noRoute: [remedy.text] })}. If it is a cost, give ${given({ noRoute: ['none'] })}.`;
    case 'lower':
      return `For lower bounds, give ${given({ lower: brief(remedy.column) })}.`;
    case 'cost':
      return `For costs, give ${given({ cost: brief(remedy.column) })}.`;
    case 'ignore':
      return `If that is intended, say so with ${given({ ignore: [brief(remedy.column)] })}.`;
    case 'not-a-limit':
      return `If it is not such a limit, give ${given({ ignore: [brief(remedy.column)] })}.`;
    case 'two-way':
      return `If one value marks the two-way edges, give ${given({ twoWay: [{ column: brief(remedy.column), value: 'VALUE' }] })}.`;
    case 'node-column':
      return `Name the column with ${name('supply')} or ${name('demand')}.`;
  }
}

/** A diagnostic's message, followed by a sentence on the flag or the option that would resolve it. */
export function messageWithAdvice(
  { code, message, remedy }: Diagnostic,
  frontEnd: FrontEnd,
  shell: Shell = 'posix',
): string {
  const cuts = frontEnd === 'command' ? 'maxflow cuts --global' : 'cuts with the option global';
  return [
    message,
    remedy && adviceFor(remedy, frontEnd, shell),
    code === 'no-source' && `The weakest cut needs no terminals: for that, use ${cuts}.`,
    code === 'cheaper-to-send-less' &&
      `To send the cheapest amount, write send any in .flow text, or give ${optionText({ send: 'any' }, frontEnd, shell)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
