import assert from 'node:assert/strict';
import { becomes } from '../until';
import type { PanelPage } from './panel-page';
import { session } from './session';

const NARROW = { width: 420, height: 708 };
const SHORT_OF_SUPPLY = 'Plant,North,South,East,Supply\nMill,4,-,9,30\nYard,5,3,,25\nDemand,20,30,15,\n';

/** Every supply and demand is 5, and the cheapest route of each plant leads to the shop at the other end of the list. */
function reversedTableau(size: number) {
  const indices = Array.from({ length: size }, (_, index) => index);
  return [
    ['', ...indices.map((column) => `Shop ${column}`), 'Supply'],
    ...indices.map((row) => [`Plant ${row}`, ...indices.map((column) => (row + column === size - 1 ? 1 : 9)), 5]),
    ['Demand', ...indices.map(() => 5), ''],
  ].join('\n');
}

describe('the tableau in the page', () => {
  const { solve } = session();
  const grid = (panel: PanelPage) => panel.frame.getByRole('grid', { name: 'Tableau' });
  const selected = (panel: PanelPage) => grid(panel).locator('[aria-selected="true"]');
  const litEdges = async (panel: PanelPage) =>
    (await panel.edges()).filter(({ isLit }) => isLit).map(({ from, to }) => `${from} → ${to}`);
  /** Each cell's shipment, without its unit cost. */
  const shipments = (panel: PanelPage) =>
    grid(panel)
      .locator('tr[aria-rowindex]')
      .evaluateAll((rows) =>
        rows.map((row) =>
          [...row.querySelectorAll('[aria-colindex]')].map((cell) =>
            cell.lastChild instanceof Text ? cell.lastChild.data : '',
          ),
        ),
      );

  it('marks supplies that meet every demand as the cut only while the Cut section is open', async () => {
    const panel = await solve('plants.csv', reversedTableau(2));
    const hasCutKey = async () => (await panel.text('.legend')).includes('minimum cut');
    assert.equal(await hasCutKey(), false);
    await panel.press('Cut');
    await becomes(hasCutKey, true);
  });

  it('opens with the shipments and the margins, whole in a narrow pane, and follows the steps', async () => {
    const panel = await solve('plants.csv', SHORT_OF_SUPPLY, NARROW);
    await becomes(
      () => shipments(panel),
      [
        ['', 'North', 'South', 'East', 'Total'],
        ['Mill', '20', '', '10', '30'],
        ['Yard', '', '25', '', '25'],
        ['Total', '20', '25', '10', '55'],
        ['Short', '0', '5', '5', ''],
      ],
    );
    const clipped = await panel.frame
      .locator('.tableau, .tableau [aria-colindex]')
      .evaluateAll((all) => all.filter((e) => e.scrollWidth > e.clientWidth || e.scrollHeight > e.clientHeight).length);
    assert.equal(clipped, 0);
    await panel.seek(1);
    await becomes(
      async () => (await shipments(panel)).slice(1, 3),
      [
        ['Mill', '', '', '', '0', '30'],
        ['Yard', '', '25', '', '25', '0'],
      ],
    );
  });

  it('links its cells to the picture both ways, and keeps its keys from the player', async () => {
    const panel = await solve('plants.csv', SHORT_OF_SUPPLY);
    const place = await panel.place();
    for (const key of ['ArrowDown', 'Control+ArrowRight']) await grid(panel).press(key);
    await becomes(() => litEdges(panel), ['Mill → East']);
    await grid(panel).press('Home');
    await becomes(() => litEdges(panel), ['Mill → North']);
    assert.equal(await panel.place(), place);
    await panel.frame.getByRole('combobox', { name: 'Find a node' }).fill('South');
    await becomes(() => selected(panel).allTextContents(), ['South']);
  });

  it('draws the sources and the sinks as two columns, even when their names are crowded', async () => {
    const panel = await solve('plants.csv', reversedTableau(15), NARROW);
    const columns = new Set((await panel.nodes()).map(({ x }) => Math.round(x)));
    assert.equal(columns.size, 2);
  });

  it('renders only a window of a large tableau, and scrolls to a far shipment', async () => {
    const panel = await solve('plants.csv', reversedTableau(120), NARROW);
    for (const key of ['ArrowDown', 'Control+ArrowRight']) await grid(panel).press(key);
    assert.match((await selected(panel).getAttribute('aria-label'))!, /Plant 0 → Shop 119/);
    const isUncovered = await selected(panel).evaluate((cell) => {
      const { x, y, width, height } = cell.getBoundingClientRect();
      return cell.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    });
    assert.ok(isUncovered);
    assert.ok((await grid(panel).getByRole('gridcell').count()) < 400);
  });
});
