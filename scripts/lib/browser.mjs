import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findProgram, node, run } from './project.mjs';

const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const WINDOWS_CHROME = 'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe';

function findBrowser() {
  return (
    process.env.CHROMIUM_PATH ??
    // The headless shell has no browser window to keep up, so it takes less of the processor.
    findProgram('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome') ??
    [MAC_CHROME, WINDOWS_CHROME, chromium.executablePath()].find(existsSync)
  );
}

export function installBrowser() {
  if (findBrowser()) return;
  console.log('Installing Chromium, since there is none on the PATH or in CHROMIUM_PATH…');
  if (process.getuid?.() !== 0 || !findProgram('apt-get'))
    return node([join('node_modules', 'playwright-core', 'cli.js'), 'install', 'chromium']);
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', 'chromium']);
}

/** A browser that can reach nothing but this machine. */
export function launchBrowser() {
  installBrowser();
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  ];
  return chromium.launch({ executablePath: findBrowser(), args });
}
