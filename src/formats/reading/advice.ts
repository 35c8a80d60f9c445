// Writes reading choices as command-line flags or as library options, for offered readings, copied commands and the
// advice in diagnostics.
import type { Diagnostic } from '../../network/diagnostic';
import type { Remedy } from '../../network/remedy';
import { shellWords, type Shell } from '../../text/shell';
import { brief } from '../../text/wording';
import type { ReadingChoices } from './input';
import { OPTION_NAMES, READING_OPTIONS, type OptionName, type ValueTypes } from './options';

export type FrontEnd = 'command' | 'library';

/** The choices, with the path of each table of nodes. */
type CommandChoices = ReadingChoices & { readonly nodeTables?: readonly string[] };

/** What one use of a flag gives. */
type Argument = string | number | ValueTypes['columns' | 'columnValue'];

function argumentText(value: Argument): string {
  if (typeof value !== 'object') return String(value);
  return 'column' in value ? `${value.column}=${value.value}` : value.join(',');
}

/** The command-line arguments that make these choices. */
export function argumentsFor(choices: CommandChoices): string[] {
  return OPTION_NAMES.flatMap((name) => {
    const { flag, type, isRepeatable } = READING_OPTIONS[name];
    const value = choices[name] ?? false;
    if (type === 'switch' || typeof value === 'boolean') return value === true ? [`--${flag}`] : [];
    const texts = (isRepeatable ? [value].flat() : [value as Argument]).map(argumentText);
    // A value that starts with a dash would be taken for another flag.
    return texts.flatMap((text) => (/^-|^$/.test(text) ? [`--${flag}=${text}`] : [`--${flag}`, text]));
  });
}

function optionText(choices: ReadingChoices, frontEnd: FrontEnd, shell: Shell): string {
  if (frontEnd === 'command') return shellWords(argumentsFor(choices), shell);
  return Object.entries(choices)
    .map(([key, value]) => `the option ${key}: ${JSON.stringify(value)}`)
    .join(' and ');
}

function adviceFor(remedy: Remedy, frontEnd: FrontEnd, shell: Shell): string {
  const name = (key: OptionName): string =>
    frontEnd === 'command' ? `--${READING_OPTIONS[key].flag}` : `the option ${key}`;
  const given = (choices: ReadingChoices): string => optionText(choices, frontEnd, shell);
  const nodeTables = frontEnd === 'command' ? `${name('nodeTables')} FILE` : name('nodeTables');
  switch (remedy.about) {
    case 'source':
    case 'sink':
      return `Name one with ${given({ [`${remedy.about}s`]: ['NODE'] })}, or give a table of supplies and demands with ${nodeTables}.`;
    case 'columns':
      return `To choose the from, to and capacity columns, give ${name('columns')}, with their headings or numbers.`;
    case 'capacity':
      return `To choose it, give ${name('capacity')}.`;
    case 'defaultCapacity':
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
    case 'nodeTables':
      return `Tables of nodes are given with ${nodeTables}.`;
    case 'unlimited':
      return `If it stands for no limit, give ${given({ unlimited: [brief(remedy.text)] })}.`;
    case 'noRoute':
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
