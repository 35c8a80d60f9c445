#!/usr/bin/env node
import { version } from '../../package.json';
import { Refusal } from '../network/refusal';
import { visible } from '../text/escape';
import { parseInvocation, UsageError } from './arguments';
import { COMMANDS, EXIT } from './commands';
import { print, STDERR, STDOUT } from './files';

async function main(args: string[]): Promise<number> {
  try {
    const { command, files, flags } = parseInvocation(args);
    if (command !== 'help' && command !== 'version') return await COMMANDS[command](files, flags);
    print(STDOUT, [command === 'help' ? (await import('./help')).helpOn(files.at(0)) : version]);
    return EXIT.ok;
  } catch (error) {
    const isUsage = error instanceof UsageError;
    const kind = isUsage || error instanceof Refusal ? 'error' : 'internal error';
    const message = visible(`maxflow: ${kind}: ${error instanceof Error ? error.message : String(error)}`);
    print(STDERR, isUsage ? [message, 'See maxflow --help.'] : [message]);
    return isUsage ? EXIT.usage : EXIT.failed;
  }
}

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
