import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { cache } from '../../scripts/lib/project.mjs';

/** Adds to `problems` the errors that a panel throws or logs, and whatever its Content Security Policy blocks. */
export function watchPanels(page: Page, problems: string[]) {
  page.on('pageerror', (error) => /webview\.js/.test(error.stack ?? '') && problems.push(error.stack!));
  page.on('console', (message) => {
    const isOurs =
      /webview\.js/.test(message.location().url) ||
      /Content Security Policy.*'nonce-|style-src.*sha256-pgv/.test(message.text());
    if (isOurs && ['error', 'warning'].includes(message.type())) problems.push(message.text());
  });
}

export async function screenshotIfFailed(page: Page | undefined, { state, title }: Mocha.Test) {
  if (state === 'failed')
    await page?.screenshot({ path: join(cache, 'failures', `${title.replace(/\W+/g, '-')}.png`) });
}
