import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { exportInput } from '../../src/tasks/write';
import { workspace } from '../cli/run';
import { AWKWARD, AWKWARD_NAMES } from '../support';
import { becomes } from '../until';
import { session } from './session';

describe('an exported page', () => {
  const { newPage } = session();
  const { path, write } = workspace();

  it('plays from disk, and fetches nothing', async () => {
    const input = { name: 'shared.flow', content: `${AWKWARD}s -> t 1\n` };
    write('shared.html', (await exportInput(input, { of: 'result', format: 'html' }, {})).result!.bytes);
    const address = pathToFileURL(path('shared.html')).href;
    const page = await newPage();
    const requests: string[] = [];
    const errors: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(address);
    const caption = () => page.locator('#caption').textContent();
    assert.match((await caption())!, /^Maximum flow: 3/);
    for (const name of ['First step', 'Next step', 'Next step']) await page.getByRole('button', { name }).click();
    assert.match((await caption())!, /^Step 2 of 2.*s → a_b & c → 50% \\d → <\/script> → 東京/);
    await page.getByRole('radio', { name: 'Residual' }).check();
    const texts = await page.locator('svg text').allTextContents();
    assert.ok(AWKWARD_NAMES.every((name) => texts.includes(name)) && !texts.includes('2/3'));
    await page.keyboard.press('Home');
    await page.getByRole('button', { name: 'Play' }).click();
    await becomes(caption, /^Maximum flow: 3/);
    assert.deepEqual(requests, [address]);
    assert.deepEqual(errors, []);
  });
});
