import { existsSync } from 'node:fs';
import { convertPathToPattern, globSync } from 'tinyglobby';

/** Matches the folders before the first wildcard. The `?` in Windows's prefix for long paths is not a wildcard. */
const FIXED_FOLDER = /^(?:\/\/\?)?[^*?]*\//;

/**
 * Expands a pattern such as `*.flow`, because cmd and PowerShell pass it on unexpanded. A pattern that matches nothing
 * is returned unchanged, so that it is reported as a missing file.
 */
export function expandWildcards(argument: string, platform = process.platform): string[] {
  if (!/[*?]/.test(argument) || existsSync(argument)) return [argument];
  const path = platform === 'win32' ? argument.replaceAll('\\', '/') : argument;
  // The folder is kept out of the pattern, where the two slashes that begin a UNC path would be merged into one.
  const folder = argument.slice(0, FIXED_FOLDER.exec(path)?.[0].length ?? 0);
  // Only * and ? are wildcards, as on Windows, where brackets are ordinary in a name.
  const pattern = path.slice(folder.length).replace(/[^*?]+/g, (literal) => convertPathToPattern(literal));
  const matches = globSync(pattern, {
    cwd: path.slice(0, folder.length),
    caseSensitiveMatch: platform !== 'win32',
    expandDirectories: false,
  });
  return matches.length > 0 ? matches.sort().map((match) => folder + match) : [argument];
}
