import assert from 'node:assert/strict';
import type { Input, ReadOptions } from '../../src/formats/reading/input';
import { amountText } from '../../src/network/amount-text';
import { costOf, hasCosts } from '../../src/network/costs';
import { isError } from '../../src/network/diagnostic';
import { readInput } from '../../src/tasks/read';
import { solveInput } from '../../src/tasks/solve';
import { meaning } from '../support';

/** The edges as text, or the errors as line:code; then any warnings that say what was assumed. */
export async function read(name: string, content: Input['content'], options?: ReadOptions) {
  const { network, diagnostics } = await readInput({ name, content }, options);
  const listed = (kept: typeof diagnostics) => kept.map(({ line, code }) => `${line + 1}:${code}`);
  if (diagnostics.some(isError)) return listed(diagnostics.filter(isError)).join(' ');
  const edges = meaning(network).edges.map(
    ([from, to, capacity, isTwoWay]) => `${from}${isTwoWay ? '~' : '>'}${to}=${capacity}`,
  );
  return [...edges, ...listed(diagnostics.filter(({ code }) => /^(assumed|count|unused-data)/.test(code)))].join(' ');
}

export function cases(name: string, list: [content: string, expected: string, options?: ReadOptions][]) {
  for (const [content, expected, options] of list) {
    it(`${JSON.stringify(content).slice(0, 90)} ${options ? JSON.stringify(options) : ''}`, async () =>
      assert.equal(await read(name, Buffer.from(content), options), expected));
  }
}

/** Each case expects the edges as `from>to=capacity@cost`, and then the names that are reported as unused. */
export function pricedCases(name: string, list: [content: string, expected: string, options?: ReadOptions][]) {
  for (const [content, expected, options] of list) {
    it(`${JSON.stringify(content).slice(-90)} ${options ? JSON.stringify(options) : ''}`, async () => {
      const { network, diagnostics } = await readInput({ name, content }, options);
      assert.deepEqual(diagnostics.filter(isError), []);
      const edges = meaning(network).edges.map(([from, to, capacity, isTwoWay], edge) => {
        const cost = hasCosts(network) ? `@${amountText(costOf(network, edge))}` : '';
        return `${from}${isTwoWay ? '~' : '>'}${to}=${capacity}${cost}`;
      });
      const unused = diagnostics
        .filter(({ code }) => code === 'unused-data')
        .flatMap(({ message }) => message.replace(/(such as|One of them is) .*/, '').match(/(?<=“)[^”]*/g) ?? []);
      assert.equal([...edges, ...(unused.length > 0 ? ['unused:', ...unused.sort()] : [])].join(' '), expected);
    });
  }
}

/** The maximum flow as text, or else the errors. */
export async function valueOf(name: string, content: Input['content'], options?: ReadOptions) {
  const { solution, diagnostics } = await solveInput({ name, content }, options ?? {});
  return solution?.status === 'optimal'
    ? amountText(solution.value)
    : diagnostics.map(({ message }) => message).join(' ');
}

/** The value, and the least cost after an @ if there are costs; or else the codes of the errors. */
export async function answerOf(name: string, content: Input['content'], options?: ReadOptions) {
  const { network, solution, diagnostics } = await solveInput({ name, content }, options ?? {});
  if (solution?.status !== 'optimal')
    return diagnostics
      .filter(isError)
      .map(({ line, code }) => `${line + 1}:${code}`)
      .join(' ');
  return amountText(solution.value) + (network.cost && solution.cost ? ` @${amountText(solution.cost)}` : '');
}

/** Tests that each file gives its answer. */
export function answers(
  name: string,
  list: [title: string, content: Input['content'], expected: string, options?: ReadOptions][],
) {
  for (const [title, content, expected, options] of list)
    it(title, async () => assert.equal(await answerOf(name, content, options), expected));
}

/** The ways in which people save the same rows, whose fields `text` separates by single spaces. */
export function savedForms(text: string): Buffer[] {
  const texts = [' ', '   ', '\t', ',', ', ', ';'].flatMap((separator) => {
    const rows = text.replaceAll(' ', separator);
    return [
      rows,
      rows.replaceAll('\n', '\r\n'),
      `Exercise on networks\n\n${rows}\n\n`,
      `# saved 2024\n${rows.trimEnd()}`,
    ];
  });
  return [
    ...texts.map((form) => Buffer.from(form)),
    Buffer.from(`\ufeff${texts[12]}`),
    Buffer.from(`\ufeff${texts[9]}`, 'utf16le'),
  ];
}
