import { FORMAT_NAMES, FORMATS } from '../formats/formats';
import { OPTION_NAMES, READING_OPTIONS, type OptionName } from '../formats/reading/options';
import { ALGORITHMS } from '../network/algorithms';
import { DEFAULT_LISTED_CUTS, DEFAULT_MAX_STEPS } from '../network/limits';
import { NETWORK_EXPORTS, PICTURE_FORMATS, RESULT_EXPORTS } from '../tasks/exports';
import { oneOf, type Command } from './arguments';

const OVERVIEW = `maxflow: exact maximum flows, minimum cuts and cheapest flows

  maxflow solve FILE      the maximum flow and a minimum cut, or the least cost
  maxflow analyze FILE    what widening or losing each edge would do
  maxflow cuts FILE       every minimum cut, or the network's weakest point
  maxflow render FILE     a picture, or a page that plays the steps
  maxflow convert FILE    the same network in another format
  maxflow check FILE...   errors and warnings only
  maxflow format FILE     aligned .flow text
  maxflow generate        an exercise to solve by hand

FILE is .flow text, a table, a workbook, a transportation tableau, a text file
in your own layout, or another format. Give - as FILE to read standard input.

  maxflow solve network.flow --algorithm dinic --steps
  maxflow analyze pipes.csv --source Reservoir --sink Town
  echo "s -> t 5" | maxflow solve - --json

For more, run maxflow help with a command, or with input, layout or algorithms.

Exit status: 0 done; 1 invalid, unbounded, infeasible or a failed expect line;
2 wrong usage; 3 stopped at the step limit.`;

const WIDTH = 80;
const INDENT = ' '.repeat(22);

/** Lists names with their descriptions, which are wrapped in a column of their own. */
function listing(entries: readonly (readonly [string, string])[]): string {
  const line = new RegExp(`\\S.{0,${WIDTH - INDENT.length - 1}}(?= |$)`, 'g');
  return entries
    .map(([name, text]) => {
      const start = `  ${name} `.padEnd(INDENT.length);
      const lines = text.match(line) ?? [];
      return (start.length > INDENT.length ? `  ${name}\n${INDENT}` : start) + lines.join(`\n${INDENT}`);
    })
    .join('\n');
}

function optionListing(names: readonly OptionName[]): string {
  const options = names.map((name) => READING_OPTIONS[name]);
  return listing(options.map(({ flag, argument, help }) => [argument ? `--${flag} ${argument}` : `--${flag}`, help]));
}

const OUTPUT = '  -o, --output FILE   write to a new file; with --force, over an existing one';
const OUTPUT_AND_FORMAT = `${OUTPUT}
                      Without --to, the file's extension chooses the format.`;
const READING = `${optionListing(['sources', 'sinks'])}

For how files are read, see maxflow help input.`;
const ALGORITHM = `  --algorithm NAME    see maxflow help algorithms
  --max-steps N       stop after N steps (default ${DEFAULT_MAX_STEPS})`;

const TOPICS: Record<Command | 'input' | 'layout' | 'algorithms', string> = {
  solve: `maxflow solve FILE: the maximum flow and a minimum cut, or the least cost

${ALGORITHM}
  --steps             list every step
${optionListing(['send', 'share'])}
  --json              one JSON object
  --to FORMAT         ${[...RESULT_EXPORTS.keys()].join(', ')}
${OUTPUT_AND_FORMAT}
${READING}`,
  analyze: `maxflow analyze FILE: what widening or losing each edge would do, what each
sink can get, and with costs, what each capacity is worth

  --json              one JSON object, with every edge
  --to csv            a table, with every edge
${OUTPUT_AND_FORMAT}
${READING}`,
  cuts: `maxflow cuts FILE: every minimum cut, or the network's weakest point

  --limit N           list at most N minimum cuts (default ${DEFAULT_LISTED_CUTS})
  --global            the weakest cut anywhere (the default for a network that
                      has no source or sink)
  --pairs             a Gomory-Hu tree: the minimum cut between every two nodes
  --json              one JSON object
${OUTPUT}
${READING}`,
  render: `maxflow render FILE: a picture, or a page that plays the steps

  --to FORMAT         ${PICTURE_FORMATS.join(', ')} (default svg)
  --step N            draw the flow after N steps, instead of the result
  --view VIEW         flow, residual, both, or network for no flow at all
${ALGORITHM}
${OUTPUT_AND_FORMAT}
${READING}`,
  convert: `maxflow convert FILE --to FORMAT: the same network in another format

  --to FORMAT         ${[...NETWORK_EXPORTS.keys()].join(', ')}
${OUTPUT_AND_FORMAT}
${READING}`,
  check: `maxflow check FILE...: errors and warnings only

  --json              one JSON object
${READING}`,
  format: `maxflow format FILE: aligned .flow text

  --write             replace the file
${optionListing(['encoding'])}`,
  generate: `maxflow generate: an exercise to solve by hand, as .flow text

  --seed N            a seed always gives the same exercise (default: random)
  --nodes N           from 4 to 20 (default 7)
  --algorithm NAME    the algorithm to practise (default edmonds-karp)
  --push-back         make an exercise in which flow must be pushed back
${OUTPUT}`,
  input: `How a file is read. Anything not set by a flag is guessed, and a number that
is not used gets a warning. If other readings fit, their commands are listed.
Give a column by its heading or attribute, or by its position, counting from 1.

${optionListing(OPTION_NAMES)}

${listing(FORMAT_NAMES.map((name) => [name, FORMATS[name].description]))}`,
  layout: `--layout lists the fields of a home-made file, in order. Spaces, tabs, commas,
semicolons and line breaks all separate the file's fields.

  from to lower capacity cost   the parts of an edge
  source sink send              a terminal, or the amount to send
  node supply demand            a node and its amount; a negative supply is
                                a demand, and a negative demand a supply
  n                             any single letter: a count that a repeat can use
  _                             a field to skip
  "Supply:"                     that text, which is skipped
  /                             the end of a line
  m*x  m*(x y)  3*x             repeat x, or x y, that many times
  *x  *(x y)                    repeat for as long as the file fits

A repeat without from or node describes the nodes in order, one at a time.

  --layout "n m source sink m*(from to capacity cost)"
  --layout "n m n*supply m*(from to capacity cost)"
  --layout "n n*(k k*(to capacity)) source sink"
  --layout "n n*n*capacity n*n*cost"
  --layout "a b a*supply b*demand a*b*cost"`,
  algorithms: listing(Object.entries(ALGORITHMS).map(([name, { summary }]) => [name, summary])),
};

/** Without a topic, one screen about the whole command. */
export function helpOn(topic: string | undefined): string {
  return topic === undefined
    ? OVERVIEW
    : TOPICS[oneOf('a topic', topic, Object.keys(TOPICS) as (keyof typeof TOPICS)[])];
}
