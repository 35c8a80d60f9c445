import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { analysis, analysisTop } from './analysis';
import { assignment } from './assignment';
import { reading, scale, spellings, tables } from './command-line';
import { costs } from './costs';
import { cuts } from './cuts';
import { editor } from './editor';
import { engines, networkx } from './engines';
import { panel } from './panel';
import { planning } from './planning';
import { startUp } from './start-up';

const PARTS = {
  engines,
  costs,
  assignment,
  cuts,
  networkx,
  start: startUp,
  reading,
  spellings,
  tables,
  scale,
  analysis,
  top: analysisTop,
  planning,
  editor,
  panel,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    arcs: { type: 'string', default: '1000000' },
    runs: { type: 'string', default: '5' },
  },
});
const unknown = positionals.find((part) => !(part in PARTS));
if (unknown) throw new Error(`There is no part called ${unknown}. Choose from ${Object.keys(PARTS).join(', ')}.`);

async function main() {
  const settings = { seed: Number(values.seed), arcs: Number(values.arcs), runs: Number(values.runs) };
  console.log(
    `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}; ${JSON.stringify(settings)}`,
  );
  for (const [name, part] of Object.entries(PARTS)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    console.log(`\n## ${name}`);
    await part(settings);
  }
}
void main();
