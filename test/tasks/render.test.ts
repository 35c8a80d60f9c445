import assert from 'node:assert/strict';
import { Parser } from 'saxen';
import { formatFlow } from '../../src/language/format';
import { readFlowText } from '../../src/language/read-flow';
import { edgeName } from '../../src/network/naming';
import { allNames } from '../../src/network/network';
import { crossingsOf } from '../../src/presentation/layout/crossings';
import { narrate } from '../../src/presentation/sentences/steps';
import { Replay } from '../../src/solver';
import { makeExercise, type ExerciseOptions } from '../../src/tasks/exercise';
import { drawFence } from '../../src/tasks/fence';
import { workspace } from '../cli/run';
import { meshText } from '../meshes';
import { AWKWARD, AWKWARD_NAMES, FOUR_NODES, optimal } from '../support';

function textsIn(markup: string) {
  const found: string[] = [];
  const parser = new Parser();
  parser.on('text', (text: string, decode: (text: string) => string) => found.push(decode(text)));
  parser.on('error', (error: Error) => assert.fail(error));
  parser.parse(markup);
  return found;
}

describe('maxflow render', () => {
  const { maxflow } = workspace();

  it('draws a step, the residual view, or the bare network', () => {
    const drawn = (flags: string) => textsIn(maxflow(`render - --to svg ${flags}`, FOUR_NODES).stdout).join('|');
    assert.match(drawn('--step 2 --algorithm worst-case'), /↩.?◆ 0\/1\|[^]*Step 2 of 2000/);
    assert.match(drawn('--view residual'), /Maximum flow: 2000/);
    assert.doesNotMatch(drawn('--view residual') + drawn('--view network'), /\d\/\d/);
  });

  it('keeps names as text in SVG and in the page', () => {
    const shown = textsIn(maxflow('render -', AWKWARD).stdout);
    assert.deepEqual(
      AWKWARD_NAMES.filter((name) => !shown.includes(name)),
      [],
    );
    assert.equal(maxflow('render - --to html', AWKWARD).stdout.match(/<\/?script/g)!.length, 4);
  });

  it('draws the halo of a name as an element of its own, under the name', () => {
    const { stdout } = maxflow('render -', meshText(200, true));
    const [halo, name, ...others] = stdout.match(/<text[^>]*>Kelmouth</g)!;
    assert.deepEqual([/ stroke=/.test(halo), / stroke=/.test(name), others], [true, false, []]);
    assert.doesNotMatch(stdout, /paint-order/);
  });

  it('says that there is no such step, and draws nothing of a file with errors', () => {
    const [late, broken] = [maxflow('render - --step 9', FOUR_NODES), maxflow('render -', 's -> t -1')];
    assert.match(late.stderr, /no step 9: edmonds-karp takes 2 steps/);
    assert.deepEqual([late.status, broken.status, broken.stdout], [1, 1, '']);
  });

  it('refuses a file name that stands for a format that it cannot write', () => {
    const { status, stderr } = maxflow('render - -o picture.png', FOUR_NODES);
    assert.equal(status, 2);
    assert.match(stderr, /“png” is not a picture format/);
  });

  it('says how many steps a page has, if it leaves some out', () =>
    assert.match(
      maxflow('render - --to html --algorithm worst-case', FOUR_NODES.replaceAll('1000', '1100')).stderr,
      /first 2000 of 2200 steps/,
    ));

  it('gives the worked solution a picture for the network, each step and the result', () =>
    assert.equal(maxflow('solve - --to markdown', FOUR_NODES).stdout.match(/^<svg xmlns/gm)!.length, 4));
});

describe('a fence', () => {
  const drawn = async (words: string, text = FOUR_NODES) =>
    textsIn(`<p>${await drawFence({ words, text })}</p>`).join('|');

  it('shows what its words ask for', async () => {
    assert.match(await drawn(''), /✂.*Maximum flow: 2000/s);
    assert.doesNotMatch(await drawn('network'), /flow|\//);
    assert.match(await drawn('step 1 residual ford-fulkerson'), /999.*Step 1 of 4/s);
  });

  it('shows a mistake in place', async () => {
    assert.match(await drawn('', 's -> t 1\n"<b>" -> t -1'), /^Line 2: The capacity −1 is negative/);
    assert.match(await drawn('<i>'), /^“<i>” is not an option/);
    assert.match(await drawn('step 3'), /no step 3/);
  });
});

describe('an exercise', () => {
  const { maxflow } = workspace();
  const choices: Omit<ExerciseOptions, 'seed'>[] = [
    {},
    { nodes: 4 },
    { nodes: 12, algorithm: 'dinic' },
    { nodes: 20 },
    { pushesBack: true },
    { nodes: 6, algorithm: 'ford-fulkerson', pushesBack: true },
  ];

  for (const options of choices) {
    it(`with ${JSON.stringify(options)} is planar, tidy, and worth solving`, () => {
      for (let seed = 0; seed < 6; seed++) {
        const text = makeExercise({ ...options, seed });
        const { network, diagnostics, lines: read } = readFlowText(text);
        const { cut, trace } = optimal(network, { recordSteps: true });
        const replay = new Replay(network, trace!);
        const names = [...cut!.edges].map((edge) => edgeName(network, edge));
        assert.deepEqual([diagnostics, network.names.length, formatFlow(read)], [[], options.nodes ?? 7, text]);
        assert.equal(
          crossingsOf(
            network,
            allNames(network).map((_, node) => network.positions.get(node)!),
          ),
          0,
        );
        assert.ok(
          replay.length >= 3 &&
            network.capacity.units.every((units) => Number.isInteger(units) && units >= 1 && units <= 12),
        );
        assert.ok(!names.every((name) => name.startsWith('s')) && !names.every((name) => name.endsWith('t')));
        if (options.pushesBack)
          assert.ok(
            Array.from({ length: replay.length }, (_, step) => narrate(replay, step).sentence)
              .join()
              .includes('pushes flow back'),
          );
      }
    });
  }

  it('is the same for a seed, and differs between seeds', () => {
    const edges = (seed: number) => maxflow(`generate --seed ${seed}`).stdout.replace(/#.*/g, '');
    assert.equal(edges(5), edges(5));
    assert.notEqual(edges(5), edges(6));
  });
});
