import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { convertPathToPattern, globSync } from 'tinyglobby';

/** Only `*` and `?` are wildcards, as on Windows, where brackets are ordinary in a name and backslashes divide folders. */
function wildcardPattern(argument: string, platform: NodeJS.Platform): string {
  const path = platform === 'win32' ? argument.replaceAll('\\', '/') : argument;
  return path.replace(/[^*?]+/g, (literal) => convertPathToPattern(literal));
}

/**
 * Expands a pattern such as `*.flow`, because cmd and PowerShell pass it on unexpanded. A pattern that matches nothing
 * is returned unchanged, so that it is reported as a missing file.
 */
export function expandWildcards(argument: string, platform = process.platform): string[] {
  if (!/[*?]/.test(argument) || existsSync(argument)) return [argument];
  const matches = globSync(wildcardPattern(argument, platform), {
    absolute: isAbsolute(argument),
    caseSensitiveMatch: platform !== 'win32',
    expandDirectories: false,
  });
  return matches.length > 0 ? matches.sort() : [argument];
}
