import * as vscode from 'vscode';
import { FORMATS } from '../../formats/formats';
import type { Remedy } from '../../network/remedy';
import type { Choices } from '../../protocol/panel-state';
import type { TaskResult } from '../../tasks/questions';
import { fileName } from '../documents/locations';
import { pick, type Item } from '../ui/pick';
import {
  askCapacity,
  askColumns,
  askCost,
  askDecimal,
  askDirection,
  askEncoding,
  askFormat,
  askLower,
  askSend,
  askShare,
  askSheet,
  askStandIn,
  askTwoWayValue,
  confirmStandIn,
  type Asking,
} from './ask';
import { askNodeColumn, askNodeTables, askTerminals } from './ask-nodes';

/** Undefined where the editor has nothing to ask, or the user declines. */
function answer(remedy: Remedy, asking: Asking): Promise<Choices | undefined> | undefined {
  switch (remedy.about) {
    case 'source':
    case 'sink':
      return askTerminals(asking, remedy.about);
    case 'columns':
      return asking.offers.columns && askColumns(asking);
    case 'capacity':
      return askCapacity(asking);
    case 'decimal':
      return askDecimal(asking);
    case 'sheet':
      return askSheet(asking);
    case 'unlimited':
      return confirmStandIn(asking, remedy.text);
    case 'lower':
      return askLower(asking);
    case 'cost':
      return askCost(asking);
    case 'two-way':
      return askTwoWayValue(remedy.column, remedy.values);
    case 'node-column':
      return askNodeColumn(asking, remedy.headings);
    // These errors are better read first. Their notification offers the change.
    case 'node-tables':
    case 'encoding':
    case 'format':
    case 'layout':
    case 'default-capacity':
    case 'ignore':
      return undefined;
  }
}

/** Tries a task until the file raises no more questions. Returns its last result, and the choices with the answers. */
export async function untilAnswered<T>(
  folder: vscode.Uri | undefined,
  initial: Choices,
  attempt: (choices: Choices) => Promise<TaskResult<T>>,
): Promise<[TaskResult<T>, Choices]> {
  let choices = initial;
  let lastMessage: string | undefined;
  for (;;) {
    const outcome = await attempt(choices);
    const { question } = outcome;
    // The same question again means that the answer did not help, and the error should be shown.
    const isNew = question !== undefined && question.message !== lastMessage;
    const changes = isNew
      ? await answer(question.remedy, { offers: question.offers, choices, folder, reason: question.message })
      : undefined;
    if (!changes) return [outcome, choices];
    choices = { ...choices, ...changes };
    lastMessage = question?.message;
  }
}

function directionText({ undirected, twoWay = [] }: Choices): string {
  if (undirected) return 'all two-way';
  return twoWay.length > 0 ? `two-way where ${twoWay[0].column} is ${twoWay[0].value}` : 'as the file says';
}

/** Lists what can be changed about a reading, asks for one change, and returns all the choices. */
export async function changeChoices(asking: Asking): Promise<Choices> {
  const { offers, choices } = asking;
  const { format, columns, sheets, nodes } = offers;
  const hasNodes = nodes.source.others.length + nodes.source.likely.length > 0;
  const item = (
    label: string,
    description: string | undefined,
    value: (asking: Asking) => Promise<Choices>,
  ): Item<typeof value> => ({ label, description, value });
  const items = [
    item('Format', format && FORMATS[format].title, askFormat),
    sheets && item('Sheet', offers.sheet, askSheet),
    columns && item('Columns', choices.columns?.join(', ') ?? offers.capacityHeading, askColumns),
    item('Direction', directionText(choices), askDirection),
    hasNodes && item('Sources', choices.sources?.join(', '), () => askTerminals(asking, 'source')),
    hasNodes && item('Sinks', choices.sinks?.join(', '), () => askTerminals(asking, 'sink')),
    item('Node tables', choices.nodeTables?.map((uri) => fileName(vscode.Uri.parse(uri))).join(', '), askNodeTables),
    columns && item('Lower bounds', choices.lower, askLower),
    columns && item('Costs', choices.cost, askCost),
    item('Amount to send', choices.send, askSend),
    item('Sharing among the sinks', choices.share, askShare),
    item('Stand-in for no limit', choices.unlimited?.join(', '), askStandIn),
    columns && item('Decimal mark', choices.decimal, askDecimal),
    !sheets && item('Encoding', choices.encoding, askEncoding),
  ].filter((entry) => typeof entry === 'object');
  const forget = { label: 'Forget my choices', value: undefined };
  const ask = await pick('What should be read differently?', [...items, forget], offers.readAs);
  return ask ? { ...choices, ...(await ask(asking)) } : {};
}
