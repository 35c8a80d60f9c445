import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '../until';
import { session } from './session';

describe('the terminal', () => {
  // This editor is new, so no network has been opened in it. The terminal's text is in the page only without the GPU.
  const bench = session({ settings: { 'terminal.integrated.gpuAcceleration': 'off' } });

  it('has the maxflow command before any network is opened', async () => {
    const { page, folder } = bench();
    const rows = page.locator('.terminal-wrapper.active .xterm-rows');
    // The extension starts a moment after the window, and writes the launcher when it does.
    await until(() => existsSync(join(folder, 'profile/data/User/globalStorage/maxflow.maxflow/bin/maxflow')));
    await bench().command('Terminal: Create New Terminal');
    await rows.getByText(/\S/).first().waitFor();
    await page.keyboard.type('maxflow solve four-nodes.flow\n');
    await rows.getByText('Maximum flow: 2000').waitFor();
  });
});
