// Quotes commands for the user's shell. The shell can be guessed wrongly, so a word is written in a form that all
// shells accept whenever it has one.

export type Shell = 'posix' | 'powershell' | 'cmd';

/** zsh expands a word that starts with `=`, and PowerShell splits one like `-1.5x` or `-a:b`. */
const BARE = /^(?!=|-[^-].*[.:])[\p{L}\p{N}_.=/:+-]+$/u;
/** What some shell interprets between double quotes. PowerShell takes typographic quotes for plain ones. */
const ACTIVE_IN_QUOTES = /["“”„$`!]|\\\\|\\$|%.*%/;
/**
 * The words that PowerShell damages on their way to a program. It drops an empty word and does not escape quotes. It
 * also passes a word without spaces unquoted, and a `.cmd` launcher then interprets it.
 */
const DAMAGED_BY_POWERSHELL = /^$|"|%.*%|\s.*\\$|^\S*[&|<>^]\S*$/;

/** The kind of shell that a program is, given its path as in `vscode.env.shell`. */
export function shellNamed(pathOfShellProgram: string): Shell {
  if (/(^|[\\/])(pwsh(-preview)?|powershell)(\.exe)?$/i.test(pathOfShellProgram)) return 'powershell';
  return /(^|[\\/])cmd(\.exe)?$/i.test(pathOfShellProgram) ? 'cmd' : 'posix';
}

/** The shell that started a process, judging by the variables that each shell leaves in the environment. */
export function shellOf(platform: string, env: Readonly<Record<string, string | undefined>>): Shell {
  if (platform !== 'win32') return env.PSModulePath ? 'powershell' : 'posix';
  if (env.MSYSTEM ?? env.SHELL) return 'posix';
  // Windows always sets PSModulePath, but only PowerShell adds .CPL to PATHEXT.
  return /\.CPL(;|$)/i.test(env.PATHEXT ?? '') ? 'powershell' : 'cmd';
}

function portableWord(word: string): string | undefined {
  if (BARE.test(word)) return word;
  return ACTIVE_IN_QUOTES.test(word) ? undefined : `"${word}"`;
}

/** Backslashes are put outside the quotes, because fish treats them as escapes even between single quotes. */
function posixWord(word: string): string {
  return word.replace(/['\\]|[^'\\]+/g, (part) => (/^['\\]/.test(part) ? `\\${part}` : `'${part}'`));
}

/**
 * A quote is doubled, because cmd would take `\"` for the end of the quoted text. Each `%` is put outside the quotes, so
 * that the text between two of them is never the name of a variable.
 */
function cmdWord(word: string): string {
  const quoted = (part: string): string => `"${part.replace(/\\+(?="|$)/g, '$&$&').replaceAll('"', '""')}"`;
  return word.replace(/[^%]+|^$/g, quoted);
}

function powerShellWord(word: string): string {
  const literal = (text: string): string => `'${text.replace(/['‘’‚‛]/g, '$&$&')}'`;
  return DAMAGED_BY_POWERSHELL.test(word) ? literal(cmdWord(word)) : (portableWord(word) ?? literal(word));
}

/** Quotes words that are only a part of a command, such as a flag and its value. */
export function shellWords(words: readonly string[], shell: Shell): string {
  if (shell === 'powershell') return words.map(powerShellWord).join(' ');
  return words.map((word) => portableWord(word) ?? (shell === 'cmd' ? cmdWord(word) : posixWord(word))).join(' ');
}

/** A line that runs the program `words[0]` with the other words as its arguments. The program's name must be plain. */
export function commandLine(words: readonly string[], shell: Shell): string {
  const line = shellWords(words, shell);
  // From version 7.3, PowerShell escapes the arguments of some programs itself, and would escape ours a second time.
  return shell === 'powershell' && words.some((word) => DAMAGED_BY_POWERSHELL.test(word))
    ? `& { $PSNativeCommandArgumentPassing = 'Legacy'; ${line} }`
    : line;
}
