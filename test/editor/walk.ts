// A random walk over what users do. It keeps its own model of the text, and checks the editor against it at each step.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { read, solve } from '../../src/index';
import { pressKeys } from '../page/input';
import type { PanelPage } from '../page/panel-page';
import { becomes, until } from '../until';
import type { Workbench } from './workbench';

const NAMES = ['s', 'a', 'b', 'c', 't'];
const MOST_EDGES = 8;
const BAD_CAPACITY = '?';
const FORMATS = {
  flow: { header: '# A walk', edge: (from: string, to: string, capacity: unknown) => `${from} -> ${to} ${capacity}` },
  csv: { header: 'from,to,capacity', edge: (...cells: [string, string, unknown]) => cells.join() },
};

function edgesOf(text: string) {
  return text
    .split('\n')
    .slice(1)
    .map((line) => line.split(/ -> | |,/));
}

/** The first edge, from s to t, is never deleted, so the network always has its terminals. */
export class Walk {
  readonly log: string[] = [];
  private readonly random: Iterator<number>;
  private readonly name: string;
  private readonly format: (typeof FORMATS)['flow'];
  private panel!: PanelPage;
  /** The texts that Undo and Redo move through. The editor should show the one at `position`. */
  private history: string[];
  private position = 0;
  private disk: string | undefined;
  /** The demand at t in a table's table of nodes. */
  private demand: number | undefined;
  /** Set when the file has changed under unsaved text. Saving would then ask which version to keep. */
  private hasConflict = false;

  constructor(
    private readonly bench: Workbench,
    private readonly kind: keyof typeof FORMATS,
    seed: number,
    length: number,
  ) {
    this.random = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 50 * length }).values();
    this.name = `walk-${seed}.${kind}`;
    this.format = FORMATS[kind];
    this.disk = this.randomText();
    this.history = [this.disk];
  }

  async start() {
    if (this.kind === 'csv') writeFileSync(this.nodeTable, 'name,demand\nt,999\n');
    this.panel = await this.bench.solve(this.name, this.disk);
    if (this.kind === 'csv') {
      await this.panel.press('Change', 'More options');
      await this.panel.choose('Add a table of nodes', `nodes-${this.name}`);
      await becomes(() => this.panel.text('#demands'), /goes short/);
      await this.panel.press('Done');
      this.demand = 999;
    }
    await this.check();
  }

  async step() {
    const isCurrent = (await this.state()) === 'current';
    const isEditable = this.kind === 'flow' && isCurrent;
    const hasPicture = (await this.panel.frame.locator('#value').count()) > 0;
    const isDirty = await this.isDirty();
    const choices: [weight: number, isPossible: boolean, action: () => Promise<unknown>][] = [
      [4, hasPicture, this.clickAndPressKey],
      [2, hasPicture, this.useControl],
      [2, hasPicture, this.findNode],
      [4, true, this.typeInText],
      [5, isEditable, this.editInPicture],
      [4, true, this.undoOrRedo],
      [3, isDirty && !this.hasConflict, this.save],
      [3, this.hasConflict && this.disk !== undefined, this.revert],
      [3, true, this.changeFromOutside],
      [1, this.disk !== undefined, this.removeFromOutside],
      [3, this.kind === 'csv', this.changeNodeTable],
      [2, true, this.hidePanel],
      // VS Code does not bring back the text of a deleted file, unless that text is unsaved.
      [1, this.disk !== undefined && !this.hasConflict, this.reload],
    ];
    const possible = choices.flatMap(([weight, isPossible, one]) => Array(isPossible ? weight : 0).fill(one));
    const action = this.pick(possible);
    this.log.push(action.name);
    await action.call(this);
    await this.check();
  }

  private async clickAndPressKey() {
    await this.clickLine(this.below(this.lines.length));
    await this.clickPart();
    const key = this.pick(['Space', 'x', '7', 'e', 'Enter', 'Escape', 'ArrowLeft', 'ArrowRight', 'ArrowDown', 'Home']);
    await this.panel.keys(this.note(key));
  }

  private async findNode() {
    await this.clickLine(0);
    await this.panel.frame.getByRole('combobox', { name: 'Find a node' }).click();
    await this.panel.keys('ControlOrMeta+a');
    await this.panel.keys(this.note(this.pick(NAMES)), 'Enter');
  }

  private async useControl() {
    const name = this.pick(['First step', 'Previous step', 'Next step', 'Last step', 'Steps', 'Edges', 'Compare']);
    await this.panel.button(this.note(name)).click({ clickCount: 1 + this.below(2) });
  }

  private async typeInText() {
    const [line, edge] = [1 + this.below(this.lines.length - 1), this.newEdge()];
    const broken = this.lines.findIndex((text) => text.endsWith(BAD_CAPACITY));
    const { keyboard } = this.bench.page;
    if (edge && broken < 0 && this.below(3) === 0) {
      await this.clickLine(line);
      const added = this.format.edge(...edge, this.capacity());
      // The line is pasted, because Undo would take back typed text one word at a time.
      await (await this.bench.clipboard()).write(this.note(`\n${added}`));
      await keyboard.press('ControlOrMeta+v');
      return this.edited(this.lines.toSpliced(line + 1, 0, added));
    }
    const target = broken < 0 ? line : broken;
    const [from, to, old] = edgesOf(this.text)[target - 1];
    const capacity = broken < 0 && this.below(4) === 0 ? BAD_CAPACITY : this.capacity(old);
    await this.clickLine(target);
    await pressKeys(this.bench.page, ...Array<string>(old.length).fill('Shift+ArrowLeft'));
    await keyboard.insertText(this.note(capacity));
    this.edited(this.lines.with(target, this.format.edge(from, to, capacity)));
  }

  private async editInPicture() {
    const { panel, lines, format } = this;
    const [from, to] = await this.clickPart();
    const edges = edgesOf(this.text);
    if (to !== undefined) {
      const line = 1 + edges.findIndex((edge) => edge[0] === from && edge[1] === to);
      if (line > 1 && line < lines.length - 1 && this.below(2) === 0) {
        await panel.keys(this.note('Delete'), 'Delete');
        return this.edited(lines.toSpliced(line, 1));
      }
      const capacity = this.capacity(edges[line - 1][2]);
      await panel.keys('F2');
      await panel.answer('Capacity', this.note(capacity));
      return this.edited(lines.with(line, format.edge(from, to, capacity)));
    }
    const edge = this.newEdge(from);
    if (!edge) return;
    const capacity = this.capacity();
    await panel.keys('a');
    await panel.answer('To which node?', this.note(edge[1]));
    await panel.answer('Capacity', capacity);
    this.edited([...lines, format.edge(...edge, capacity)]);
  }

  private async undoOrRedo() {
    const hasButtons = await this.panel.button('Undo').isVisible();
    const way = this.note(this.pick(hasButtons ? ['text', 'keys', 'keys', 'buttons'] : ['text']));
    if (way === 'text') await this.clickLine(0);
    if (way === 'keys') await this.panel.frame.locator('#value').click();
    for (let count = 1 + this.below(3); count > 0; count--) {
      const isUndo = this.position > 0 && this.below(3) > 0;
      const command = this.note(isUndo ? 'Undo' : 'Redo');
      if (way === 'buttons') await this.panel.press(command);
      else await this.panel.keys(isUndo ? 'ControlOrMeta+z' : 'ControlOrMeta+Shift+z');
      this.position = isUndo ? this.position - 1 : Math.min(this.position + 1, this.history.length - 1);
      // A file that has changed under unsaved text may be loaded as soon as that text is back at its saved version.
      const allowed = this.hasConflict ? [this.text, this.disk] : [this.text];
      await until(async () => allowed.includes(await this.bench.text()), `the text to become ${this.text}`);
      if (this.hasConflict && this.disk !== undefined && !(await this.isDirty())) {
        await until(async () => (await this.state()) === 'stale' || (await this.bench.text()) === this.disk);
        return this.revert();
      }
    }
  }

  private async save() {
    await this.clickLine(0);
    await this.panel.keys('ControlOrMeta+s');
    await until(async () => !(await this.isDirty()));
    this.disk = this.text;
  }

  private async revert() {
    await this.clickLine(0);
    await this.bench.command('File: Revert File');
    await until(async () => !(await this.isDirty()));
    this.hasConflict = false;
    this.edited(this.disk!.split('\n'));
  }

  private async changeFromOutside() {
    this.disk = this.randomText();
    const file = this.bench.path(this.name);
    const isAtomic = this.below(2) === 0;
    this.hasConflict = await this.isDirty();
    writeFileSync(isAtomic ? `${file}.tmp` : file, this.disk);
    if (isAtomic) renameSync(`${file}.tmp`, file);
    if (!this.hasConflict) this.edited(this.disk.split('\n'));
  }

  private async removeFromOutside() {
    const file = this.bench.path(this.name);
    if (this.below(2) === 0) renameSync(file, `${file}.moved`);
    else rmSync(file);
    this.disk = undefined;
  }

  private async changeNodeTable() {
    this.demand = this.demand !== undefined && this.below(4) === 0 ? undefined : Number(this.capacity());
    this.note(String(this.demand));
    if (this.demand === undefined) rmSync(this.nodeTable);
    else writeFileSync(this.nodeTable, `name,demand\nt,${this.demand}\n`);
  }

  private async hidePanel() {
    await this.keepingTheStep(async () => {
      await this.bench.tab(`Flow: ${this.name}`).click();
      await this.bench.open('four-nodes.flow');
      await until(() => this.panel.frame.isDetached());
      await this.bench.tab(`Flow: ${this.name}`).click();
    });
  }

  private async reload() {
    await this.keepingTheStep(() => this.bench.reload());
    [this.history, this.position] = [[this.text], 0];
  }

  /** Checks that the panel comes back from `interruption` at the step that it showed. */
  private async keepingTheStep(interruption: () => Promise<void>) {
    const isCurrent = (await this.state()) === 'current';
    if (isCurrent) await this.panel.press('Previous step');
    const place = isCurrent && (await this.panel.place());
    await interruption();
    this.panel = await this.bench.panel();
    if (isCurrent) await becomes(this.panel.place, place);
  }

  private async check() {
    await becomes(() => this.bench.text(), this.text);
    const file = this.bench.path(this.name);
    assert.equal(existsSync(file) ? readFileSync(file, 'utf8') : undefined, this.disk);
    const hasNoAnswer = this.text.includes(BAD_CAPACITY) || (this.kind === 'csv' && this.demand === undefined);
    const isDeleted = this.disk === undefined && !(await this.isDirty());
    if (hasNoAnswer || isDeleted) return becomes(() => this.state(), 'stale');
    const nodeTables = this.kind === 'csv' ? [{ name: 'nodes.csv', content: `name,demand\nt,${this.demand}\n` }] : [];
    const { value } = solve(await read(this.text, { format: this.kind, nodeTables }));
    const expected = { value, edges: edgesOf(this.text) };
    await becomes(async () => {
      const state = await this.state();
      if (state !== 'current') return state;
      const maximum = /^of (.*)/.exec(await this.panel.text('#value + span'))?.[1] ?? (await this.panel.value());
      // A crowded picture leaves out some labels.
      const edges = (await this.panel.edges()).map(({ from, to, label }, edge) => [
        from,
        to,
        /\/(\d+)$/.exec(label)?.[1] ?? expected.edges[edge]?.[2],
      ]);
      return { value: maximum, edges };
    }, expected);
    // The preview opens when a table is restored with an error in it.
    if (await this.panel.preview.isVisible()) await this.panel.press('Done');
  }

  private state() {
    return this.panel.frame.evaluate(() =>
      document.querySelector('[role=alert]:not([hidden]), .preview .error') ? 'stale' : document.body.dataset.state,
    );
  }

  private async isDirty() {
    return /\bdirty\b/.test((await this.bench.tab(this.name).getAttribute('class'))!);
  }

  /** Clicks a node or an edge, and returns the name or the two ends of what the panel then says is selected. */
  private async clickPart() {
    await this.panel.frame.locator('#value').click();
    await this.panel.keys('Escape');
    const [nodes, edges] = [await this.panel.nodes(), await this.panel.edges()];
    await this.panel.click(this.below(2) === 0 ? this.pick(nodes).label.split('\n')[0] : this.below(edges.length));
    return this.note(await this.panel.text('.facts strong')).split(' → ');
  }

  /** Puts the cursor at the end of a line. */
  private async clickLine(line: number) {
    const number = this.bench.editor.locator('.line-numbers').getByText(String(line + 1), { exact: true });
    await becomes(async () => {
      // The line moves when the line with the answer appears above the text.
      const { x, y } = (await number.boundingBox())!;
      await this.bench.page.mouse.click(x + 360, y + 8);
      return this.bench.cursorLine();
    }, line + 1);
    await pressKeys(this.bench.page, 'End');
  }

  private get nodeTable() {
    return this.bench.path(`nodes-${this.name}`);
  }

  private get text() {
    return this.history[this.position];
  }

  private get lines() {
    return this.text.split('\n');
  }

  private edited(lines: string[]) {
    const text = lines.join('\n');
    if (text !== this.text) this.history = [...this.history.slice(0, ++this.position), text];
  }

  /** Two nodes that no edge joins yet. */
  private newEdge(from = this.pick(NAMES)): [string, string] | undefined {
    const edges = edgesOf(this.text);
    const free = NAMES.filter((to) => to !== from && !edges.some((edge) => edge.includes(from) && edge.includes(to)));
    return free.length > 0 && edges.length < MOST_EDGES ? [from, this.pick(free)] : undefined;
  }

  private randomText() {
    const ends = ['st', 'sa', 'at', ...['sb', 'ab', 'bt'].filter(() => this.below(3) > 0)];
    return [this.format.header, ...ends.map(([from, to]) => this.format.edge(from, to, this.capacity()))].join('\n');
  }

  private capacity(unlike?: string): string {
    const capacity = String(1 + this.below(40));
    return capacity === unlike ? this.capacity(unlike) : capacity;
  }

  private below(limit: number) {
    return this.random.next().value % limit;
  }

  private pick<T>(items: readonly T[]) {
    return items[this.below(items.length)];
  }

  private note(detail: string) {
    this.log.push(`${this.log.pop()} ${JSON.stringify(detail)}`);
    return detail;
  }
}
