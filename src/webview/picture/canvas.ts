import cytoscape from 'cytoscape';
import type { Part, Point } from '../../network/network';
import { overlaps } from '../../presentation/layout/boxes';
import type { Link } from '../../presentation/layout/geometry';
import type { Drawing } from '../../presentation/picture/drawing';
import type { Picture, Viewport } from '../../presentation/picture/picture-builder';
import type { Theme } from '../../presentation/picture/theme';
import { elementData, stylesheet, type Data } from './elements';

export interface CanvasEvents {
  onTap(part?: Part): void;
  /** `parts` is empty when the pointer has left a node or an edge. */
  onHover(parts: readonly Part[], at?: Point): void;
  /** There is no `part` if the background was clicked. */
  onDoubleTap(part: Part | undefined, position: Point): void;
  /** `onto` is the node under the dragged one. */
  onDrag(node: number, onto: number | undefined, at: Point): void;
  onDrop(node: number, position: Point, onto?: number): void;
  onViewport(viewport: Viewport): void;
}

/**
 * One cytoscape instance. Its elements get ids from their index, never from a user's name, and only those that change
 * are updated. Cytoscape's coordinates are the drawing's, which are the nodes' positions times the drawing's scale.
 */
export class Canvas {
  private readonly cy: cytoscape.Core;
  private drawing?: Drawing;
  private theme?: Theme;
  /** Each element's data as a string, to find the elements that have changed. */
  private shown: string[] = [];
  private isSettingViewport = false;

  constructor(container: HTMLElement, events: CanvasEvents) {
    this.cy = cytoscape({
      container,
      layout: { name: 'preset' },
      minZoom: 0.05,
      maxZoom: 6,
      boxSelectionEnabled: false,
      autounselectify: true,
    });
    // Cytoscape measures its place in the window again only after a resize or a scroll. If a banner merely pushed it
    // down, it would take each click for one at another point.
    for (const type of ['pointermove', 'pointerdown'])
      container.addEventListener(type, () => container.dispatchEvent(new Event('scroll')));
    const partAt = ({ target }: cytoscape.EventObject): Part | undefined =>
      target === this.cy ? undefined : this.partsOf(target as cytoscape.SingularData)[0];
    this.cy.on('tap', (event) => events.onTap(partAt(event)));
    this.cy.on('dbltap', (event) => {
      // Cytoscape takes any two quick clicks for a double click, even far apart. The browser's count tells them apart.
      if (event.originalEvent.detail !== 1) events.onDoubleTap(partAt(event), this.positionOf(event.position));
    });
    this.cy.on('drag', 'node', ({ target }) => {
      const node = target as cytoscape.NodeSingular;
      events.onDrag(this.partsOf(node)[0].id, this.nodeUnder(node), node.renderedPosition());
    });
    this.cy.on('mouseover', 'node, edge', ({ target, renderedPosition }) =>
      events.onHover(this.partsOf(target as cytoscape.SingularData), renderedPosition),
    );
    this.cy.on('mouseout tapstart viewport', () => events.onHover([]));
    this.cy.on('dragfree', 'node', ({ target }) => {
      const node = target as cytoscape.NodeSingular;
      events.onDrop(this.partsOf(node)[0].id, this.positionOf(node.position()), this.nodeUnder(node));
    });
    this.cy.on('viewport', () => {
      if (!this.isSettingViewport) events.onViewport({ zoom: this.cy.zoom() * this.scale, pan: { ...this.cy.pan() } });
    });
  }

  /** Sets the zoom and pan without calling `onViewport`. */
  setViewport({ zoom, pan }: Viewport): void {
    const { cy } = this;
    const { clientWidth, clientHeight } = cy.container() as HTMLElement;
    const scaledZoom = zoom / this.scale;
    this.isSettingViewport = true;
    // Each of these calls repaints the whole canvas, so it is skipped if nothing has changed.
    if (cy.width() !== clientWidth || cy.height() !== clientHeight) cy.resize();
    if (cy.zoom() !== scaledZoom || cy.pan().x !== pan.x || cy.pan().y !== pan.y)
      cy.viewport({ zoom: scaledZoom, pan: { ...pan } });
    this.isSettingViewport = false;
  }

  show(picture: Picture, theme: Theme, viewport: Viewport): void {
    const { cy, drawing: before } = this;
    const { drawing } = picture;
    const data = elementData(picture);
    const looks = data.map((one) => Object.values(one).join());
    const isNew = !before || (drawing !== before && !hasSameElements(before, drawing));
    if (isNew) cy.elements().remove();
    const { style, fontSize } = drawing.glyphs;
    if (theme !== this.theme || style !== before?.glyphs.style || fontSize !== before.glyphs.fontSize)
      cy.style(stylesheet(theme, drawing.glyphs));
    this.drawing = drawing;
    this.theme = theme;
    this.setViewport(viewport);
    cy.batch(() => {
      if (isNew) return this.add(drawing, data);
      const elements = cy.elements();
      if (drawing !== before) drawing.boxes.forEach(({ x, y }, node) => elements[node].position({ x, y }));
      data.forEach((one, index) => looks[index] !== this.shown[index] && elements[index].data(one));
    });
    this.shown = looks;
    // The benchmark uses this mark to time the first paint.
    if (isNew) cy.one('render', () => performance.mark('drawn'));
  }

  private get scale(): number {
    return this.drawing?.scale ?? 1;
  }

  private positionOf({ x, y }: Point): Point {
    return { x: x / this.scale, y: y / this.scale };
  }

  private nodeUnder(dragged: cytoscape.NodeSingular): number | undefined {
    const point = { ...dragged.position(), width: 10, height: 10 };
    const { id } = this.partsOf(dragged)[0];
    const node = this.drawing?.boxes.findIndex((box, other) => other !== id && overlaps(box, point)) ?? -1;
    return node < 0 ? undefined : node;
  }

  private add({ boxes, links }: Drawing, data: readonly Data[]): void {
    this.cy.add([
      ...boxes.map(({ x, y }, node) => ({ data: { id: `n${node}`, ...data[node] }, position: { x, y } })),
      ...links.map(({ from, to }, link) => ({
        data: { id: `e${link}`, source: `n${from}`, target: `n${to}`, ...data[boxes.length + link] },
      })),
    ]);
  }

  /** Returns two parts for a line that represents two opposite edges. */
  private partsOf(element: cytoscape.SingularData): Part[] {
    const index = Number(element.id().slice(1));
    if (element.isNode()) return [{ kind: 'node', id: index }];
    return [index, this.drawing?.twins.get(index) ?? []]
      .flat()
      .map((link) => ({ kind: 'edge', id: this.drawing?.links[link].edge ?? 0 }));
  }
}

function hasSameElements(a: Drawing, b: Drawing): boolean {
  const isSameLink = ({ from, to }: Link, link: number): boolean =>
    from === b.links[link].from && to === b.links[link].to;
  return a.boxes.length === b.boxes.length && a.links.length === b.links.length && a.links.every(isSameLink);
}
