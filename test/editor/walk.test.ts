import { session } from './session';
import { Walk } from './walk';

const FIRST_SEED = Number(process.env.MAXFLOW_SEED ?? 1);
const WALKS = Number(process.env.MAXFLOW_RUNS ?? 2);
const LENGTH = Number(process.env.MAXFLOW_WALK_LENGTH ?? 25);
const MOST_MS_A_STEP = 20_000;

describe('a random walk in the editor', function () {
  this.timeout(LENGTH * MOST_MS_A_STEP);
  const bench = session();

  for (let seed = FIRST_SEED; seed < FIRST_SEED + WALKS; seed++) {
    const kind = seed % 3 === 2 ? 'csv' : 'flow';
    it(`changes a .${kind} file only as asked, and shows no unmarked old answer (seed ${seed})`, async () => {
      const walk = new Walk(bench(), kind, seed, LENGTH);
      await walk.start();
      for (let step = 0; step < LENGTH; step++)
        await walk.step().catch((error) => {
          console.log(walk.log.join('\n'));
          throw error;
        });
    });
  }
});
