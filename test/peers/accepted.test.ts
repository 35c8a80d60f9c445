import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { workspace } from '../cli/run';
import { needing } from './needs';

describe('other programs accept what we write', () => {
  const { maxflow } = workspace();

  for (const name of ['four-nodes', 'six-nodes', 'matching', 'supply', 'project-selection', 'baseball']) {
    needing('lemon')(`LEMON’s dimacs-solver finds the value that ${name} expects`, () => {
      const text = readFileSync(`examples/${name}.flow`, 'utf8');
      const report = spawnSync('dimacs-solver', ['-long'], {
        input: maxflow('convert - --to dimacs', text).stdout,
        encoding: 'utf8',
      });
      assert.equal(/Max flow value: (\d+)/.exec(report.stdout + report.stderr)?.[1], /^expect (\d+)/m.exec(text)![1]);
    });
  }

  for (const command of ['convert', 'solve']) {
    needing('graphviz')(`Graphviz draws the names from ${command} as they were written`, () => {
      const text = String.raw`source "a \"b\" \\N"
        sink "<i>&amp;\\"
        "a \"b\" \\N" -> 東京 1..(7/3)
        東京 -- "<i>&amp;\\" inf
        node 東京 2`;
      const { objects } = JSON.parse(
        execFileSync('dot', ['-Tjson'], { input: maxflow(`${command} - --to dot`, text).stdout, encoding: 'utf8' }),
      );
      const drawn = objects.map(
        (node: { _ldraw_: { text?: string }[] }) => node._ldraw_.find((operation) => operation.text)!.text,
      );
      assert.deepEqual(drawn.sort(), ['<i>&amp;\\', 'a "b" \\N', '東京']);
    });
  }
});
