import assignment from '../../../examples/assignment.flow';
import baseball from '../../../examples/baseball.flow';
import bestProfit from '../../../examples/best-profit.flow';
import cheapestUpgrade from '../../../examples/cheapest-upgrade.flow';
import fourNodes from '../../../examples/four-nodes.flow';
import matching from '../../../examples/matching.flow';
import neverEnds from '../../../examples/never-ends.flow';
import projectSelection from '../../../examples/project-selection.flow';
import scheduling from '../../../examples/scheduling.flow';
import sixNodes from '../../../examples/six-nodes.flow';
import supply from '../../../examples/supply.flow';
import transportation from '../../../examples/transportation.flow';
import valleyWater from '../../../examples/valley-water.flow';
import weakestLink from '../../../examples/weakest-link.flow';

/** The examples are bundled, because the web editor cannot list an extension's folder. Line 1 of each is its title. */
export const EXAMPLES = new Map([
  ['four-nodes', fourNodes],
  ['six-nodes', sixNodes],
  ['matching', matching],
  ['supply', supply],
  ['valley-water', valleyWater],
  ['weakest-link', weakestLink],
  ['transportation', transportation],
  ['assignment', assignment],
  ['cheapest-upgrade', cheapestUpgrade],
  ['best-profit', bestProfit],
  ['project-selection', projectSelection],
  ['baseball', baseball],
  ['scheduling', scheduling],
  ['never-ends', neverEnds],
]);

export const NEW_NETWORK = `# Write each edge on a line, as: from -> to capacity. To solve, press the button at the top right.
source s
sink t

s -> a 10
s -> b 5
a -> b 4
a -> t 6
b -> t 10
`;
