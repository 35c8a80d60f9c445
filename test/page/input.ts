// Input as a person gives it. Playwright's `fill`, `press` and `selectOption` reach their element wherever the focus is,
// and so hide every fault of focus.
import assert from 'node:assert/strict';
import type { Locator, Page } from 'playwright-core';

export async function pressKeys(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Replaces the text of whichever box has the focus. */
export async function typeOver(page: Page, text: string) {
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export async function typeInto(box: Locator, text: string) {
  await box.click();
  await typeOver(box.page(), text);
}

/** Opens a drop-down list with the mouse, and moves to an option with the arrow keys. */
export async function chooseOption(list: Locator, label: string) {
  await list.locator('option', { hasText: label }).first().waitFor({ state: 'attached' });
  const index = await list.evaluate(
    ({ options }: HTMLSelectElement, wanted) =>
      [...options].filter(({ disabled }) => !disabled).findIndex((option) => option.label === wanted),
    label,
  );
  assert.ok(index >= 0, `${label} cannot be chosen.`);
  await list.click();
  await pressKeys(list.page(), 'Home', ...Array<string>(index).fill('ArrowDown'), 'Enter');
}
