import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

async function passes(check) {
  try {
    await check();
    return true;
  } catch {
    return false;
  }
}

/**
 * Has `install` fill `folder`, unless that was done before. An installer can succeed and still leave nothing that runs,
 * so the folder is stamped only once `check` has run what is in it. One that fails the check is installed afresh.
 * `contents` describes what the folder must hold. When it changes, a stamped folder is checked again.
 */
export async function installOnce(folder, { install, check, contents = '' }) {
  const stamp = join(folder, 'checked');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === contents) return;
  if (!(existsSync(folder) && (await passes(check)))) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    await install();
    await check();
  }
  writeFileSync(stamp, contents);
}
