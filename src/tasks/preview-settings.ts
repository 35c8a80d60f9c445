// Decides which controls the preview shows for a file, besides those for the roles of its fields.
import type { FieldPreview } from '../formats/preview/fields';
import type { ReadOptions } from '../formats/reading/input';
import { isSet, OPTION_NAMES, READING_OPTIONS, type FileTrait, type OptionName } from '../formats/reading/options';
import { hasCosts } from '../network/costs';
import { isError } from '../network/diagnostic';
import type { Remedy } from '../network/remedy';
import { isAboutTerminals, missingTerminals } from '../network/terminals';
import type { FileReading } from './read';

/** The controls that are written by hand, because they set several options or list what the file holds. */
export type CustomSetting = 'sheet' | 'terminals' | 'nodeTables' | 'nodeColumns' | 'direction' | 'format';

/** A setting is `main` if the user has set it or probably needs to. The others that apply are `minor`. */
export type SettingLevels = Partial<Record<CustomSetting | OptionName, 'main' | 'minor'>>;

type Rule = readonly [isMain: boolean, applies: boolean];

function traitsOf({ network, facts, format }: FileReading, fields: FieldPreview): Record<FileTrait, boolean> {
  const cells = fields.rows.flatMap((row) => row.fields);
  const texts = [...cells.map(({ text }) => text), ...(fields.columns ?? []).map(({ title }) => title)];
  const isTableau = facts?.format === 'transport' || facts?.format === 'assignment';
  const isText = format !== 'xlsx';
  const hasEdges = network.tail.length > 0;
  const isGraph = hasEdges && !isTableau;
  const hasCapacities = cells.some(({ role }) => role === 'capacity');
  return {
    always: true,
    hasEdges,
    isGraph,
    isTableau,
    hasCapacities,
    lacksCapacities: isGraph && !hasCapacities,
    hasCosts: hasCosts(network),
    hasCostMatrix: facts?.hasCostMatrix === true,
    isGraphWithCosts: hasCosts(network) && !isTableau,
    hasSeveralSinks: network.sinks.length > 1,
    hasDecimals: isText && texts.some((text) => /\d[.,]\d/.test(text)),
    hasOtherThanAscii: isText && texts.some((text) => /[^ -~…]/.test(text)),
    numbersNodesByPosition: fields.kind !== 'table' && isGraph && !cells.some(({ role }) => role === 'from'),
  };
}

export function settingLevels(reading: FileReading, fields: FieldPreview, options: ReadOptions): SettingLevels {
  const { facts, diagnostics, format, nodeHeadings = [] } = reading;
  const traits = traitsOf(reading, fields);
  const { hasEdges, isGraph } = traits;
  const isSuggested = (subject: Remedy['about'] | OptionName): boolean =>
    diagnostics.some(({ remedy }) => remedy?.about === subject);
  const isWanted = (name: OptionName): boolean => isSet(options[name]) || isSuggested(name);
  // The reader does not look for terminals while a row has an error.
  const hasOtherErrors = diagnostics.some((found) => isError(found) && !isAboutTerminals(found));
  const custom: Record<CustomSetting, Rule> = {
    sheet: [(facts?.sheets?.length ?? 0) > 1 || isSuggested('sheet'), false],
    terminals: [(isGraph && !hasOtherErrors) || (options.sources ?? options.sinks) !== undefined, isGraph],
    nodeTables: [missingTerminals(diagnostics).length > 0 || isWanted('nodeTables'), hasEdges],
    nodeColumns: [
      (isSuggested('node-column') && hasOtherErrors) ||
        (nodeHeadings.length > 0 && (options.supply ?? options.demand) !== undefined),
      nodeHeadings.length > 0,
    ],
    direction: [
      (isGraph && !hasOtherErrors) ||
        options.undirected === true ||
        options.twoWay !== undefined ||
        isSuggested('two-way'),
      isGraph,
    ],
    format: [isWanted('format') || (!hasEdges && !fields.columns && format !== 'xlsx'), true],
  };
  const plain = OPTION_NAMES.flatMap((name): [OptionName, Rule][] => {
    const { control } = READING_OPTIONS[name];
    if (!control) return [];
    const isMain = isWanted(name) || (control.mainIf !== undefined && traits[control.mainIf]);
    return [[name, [isMain, traits[control.minorIf]]]];
  });
  const shown = [...Object.entries(custom), ...plain].filter(([, [isMain, applies]]) => isMain || applies);
  return Object.fromEntries(shown.map(([setting, [isMain]]) => [setting, isMain ? 'main' : 'minor']));
}
