import type { Core } from 'cytoscape';
import type { Frame } from 'playwright-core';
import { chooseOption, pressKeys, typeInto, typeOver } from './input';

type View = 'flow' | 'residual';

/** The panel as a user sees it. What is on the canvas is read from the cytoscape instance that draws it. */
export class PanelPage {
  constructor(readonly frame: Frame) {}

  button(name: string) {
    return this.frame.getByRole('button', { name, exact: true });
  }

  async press(...names: string[]) {
    for (const name of names) await this.button(name).click();
  }

  /** Presses keys, which go wherever the focus is. */
  keys(...keys: string[]) {
    return pressKeys(this.frame.page(), ...keys);
  }

  /** Types into a text box that is expected to have taken the focus, and presses Enter. */
  async answer(label: string, text: string) {
    await this.frame.getByLabel(label, { exact: true }).waitFor();
    await typeOver(this.frame.page(), text);
    await this.keys('Enter');
  }

  async save(item: string) {
    await this.frame.getByText('Save', { exact: true }).click();
    await this.press(item);
  }

  async text(selector: string) {
    return ((await this.frame.locator(selector).first().textContent()) ?? '').trim();
  }

  value = () => this.text('#value');
  place = () => this.text('.place');
  caption = () => this.text('#caption');

  async seek(position: number) {
    const slider = this.frame.getByRole('slider', { name: 'Step' });
    const { width, height } = (await slider.boundingBox())!;
    const share = position / Number(await slider.getAttribute('max'));
    await slider.click({ position: { x: 8 + share * (width - 16), y: height / 2 } });
    const distance = position - Number(await slider.inputValue());
    await this.keys(...Array<string>(Math.abs(distance)).fill(distance < 0 ? 'ArrowLeft' : 'ArrowRight'));
  }

  async algorithm(name: string) {
    await chooseOption(this.frame.getByRole('combobox', { name: 'Algorithm' }), name);
  }

  get preview() {
    return this.frame.getByRole('region', { name: 'How the file is read' });
  }

  /** Chooses an option of the preview's drop-down with this name. */
  async choose(name: string, label: string) {
    await chooseOption(this.preview.getByRole('combobox', { name, exact: true }), label);
  }

  async chooseTerminal(terminal: 'source' | 'sink', node: string) {
    await typeInto(this.preview.getByRole('combobox', { name: `Choose a ${terminal}` }), node);
    await this.preview.getByRole('listbox').getByRole('option', { name: node }).first().click();
  }

  /** The texts of the preview's fields that have this role. */
  fields(role: string) {
    return this.preview
      .locator(`td[data-role=${role}]`)
      .evaluateAll((cells) => cells.map((cell) => cell.lastChild?.textContent));
  }

  rows() {
    return this.frame
      .locator('tr[aria-rowindex]:visible')
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
  }

  /** Runs `read` in the page. It is sent as text, so it can use only its arguments. */
  cy<T, A = undefined>(read: (cy: Core, argument: A) => T, argument?: A, view: View = 'flow'): Promise<T> {
    return this.frame.evaluate(
      `((__name) => (${read})(document.getElementById('${view}-view')._cyreg.cy, ${JSON.stringify(argument)}))((f) => f)`,
    );
  }

  nodes(view: View = 'flow') {
    return this.cy(
      (cy) =>
        cy.nodes().map((node) => ({
          label: node.style('label') as string,
          ...node.position(),
          isLit: Number(node.style('underlay-opacity')) > 0,
          border: node.numericStyle('border-width') as number,
        })),
      undefined,
      view,
    );
  }

  /** The edges that are drawn, with their ends' names. */
  edges(view: View = 'flow') {
    return this.cy(
      (cy) =>
        cy.edges(':visible').map((edge) => ({
          from: edge.source().style('label').split('\n')[0] as string,
          to: edge.target().style('label').split('\n')[0] as string,
          label: edge.style('label').replaceAll('\ufe0e', '') as string,
          line: edge.style('line-style') as string,
          width: edge.numericStyle('width') as number,
          isLit: Number(edge.style('underlay-opacity')) > 0,
        })),
      undefined,
      view,
    );
  }

  async labels(view: View = 'flow') {
    return (await this.edges(view)).map(({ label }) => label);
  }

  /** The pairs of labels, or of a label and a node, that cover each other as drawn. */
  overlaps(view: View = 'flow') {
    return this.cy(
      (cy) => {
        const boxes = [
          ...cy.edges(':visible').map((edge) => ({
            name: edge.style('label'),
            ...edge.boundingBox({ includeEdges: false, includeNodes: false, includeOverlays: false }),
          })),
          ...cy.nodes().map((node) => ({
            name: node.style('label'),
            ...node.boundingBox({ includeLabels: false, includeOverlays: false }),
          })),
        ];
        // Cytoscape's boxes have a margin of a few pixels.
        const cover = (a: (typeof boxes)[0], b: typeof a) =>
          Math.min(a.x2, b.x2) - Math.max(a.x1, b.x1) > 8 && Math.min(a.y2, b.y2) - Math.max(a.y1, b.y1) > 8;
        return boxes.flatMap((a, i) =>
          boxes.slice(i + 1).flatMap((b) => (cover(a, b) ? [`${a.name} & ${b.name}`] : [])),
        );
      },
      undefined,
      view,
    );
  }

  /** Each node's label as it is on the screen. */
  names() {
    return this.cy((cy) =>
      cy.nodes().map((node) => {
        const { x1, y1, x2, y2 } = node.renderedBoundingBox({
          includeNodes: false,
          includeOverlays: false,
          includeUnderlays: false,
        });
        // Cytoscape's boxes have a margin, and take in the halo round the letters.
        const margin = (2 + node.numericStyle('text-outline-width')) * cy.zoom();
        const isInside =
          x1 + margin >= 0 && y1 + margin >= 0 && x2 - margin <= cy.width() && y2 - margin <= cy.height();
        const box = { x: (x1 + x2) / 2, y: (y1 + y2) / 2, width: x2 - x1 - 2 * margin, height: y2 - y1 - 2 * margin };
        return {
          text: node.style('label') as string,
          size: node.numericStyle('font-size') * cy.zoom(),
          isInside,
          ...box,
        };
      }),
    );
  }

  viewport() {
    return this.cy((cy) => ({ zoom: cy.zoom(), pan: cy.pan() }));
  }

  /** Where a node, or the middle of an edge given by its index, is in the window. */
  async pointOf(part: string | number) {
    const box = (await this.frame.locator('#flow-view').boundingBox())!;
    const { x, y } = await this.cy((cy, wanted) => {
      if (typeof wanted === 'number') return cy.edges()[wanted].renderedMidpoint();
      return cy
        .nodes()
        .filter((node) => node.style('label').split('\n')[0] === wanted)[0]
        .renderedPosition();
    }, part);
    return { x: box.x + x, y: box.y + y };
  }

  /** Clicks a corner of the picture, where there is no node. */
  clickBackground() {
    return this.frame.locator('#flow-view').click({ position: { x: 2, y: 30 } });
  }

  async click(...parts: (string | number)[]) {
    for (const part of parts) {
      const { x, y } = await this.pointOf(part);
      await this.frame.page().mouse.click(x, y);
    }
  }
}
