import { Parser } from 'saxen';
import { ReadError } from '../../network/diagnostic';
import { brief } from '../../text/wording';
import { decodeEntities } from './entities';
import { checkNesting, LineCounter } from './scanning';

/** Names come without their namespace prefixes. */
export interface XmlListener {
  open?(name: string, attributes: ReadonlyMap<string, string>, line: number): void;
  text?(text: string): void;
  close?(name: string): void;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Reads XML in one pass. It expands no entity that the file defines, and fetches nothing. Throws a ReadError. */
export function readXml(xml: string, listener: XmlListener): void {
  const parser = new Parser();
  const lines = new LineCounter(xml);
  // saxen recounts lines from the start of the text on every request, so the current offset is tracked here instead.
  let offset = 0;
  const passTo = (markup: string): number => {
    offset = Math.max(offset, xml.indexOf(markup, offset));
    const line = lines.at(offset);
    offset += markup.length;
    return line;
  };
  let depth = 0;
  parser.on('openTag', (name, attributes) => {
    const line = passTo(`<${name}`);
    checkNesting(++depth, line);
    const decoded = Object.entries(attributes() || {}).map(
      ([key, value]) => [localName(key), decodeEntities(value)] as const,
    );
    listener.open?.(localName(name), new Map(decoded), line);
  });
  parser.on('closeTag', (name) => {
    depth--;
    listener.close?.(localName(name));
  });
  parser.on('text', (text) => listener.text?.(decodeEntities(text)));
  parser.on('cdata', (text) => {
    passTo(`<![CDATA[${text}`);
    listener.text?.(text);
  });
  parser.on('comment', (text) => passTo(`<!--${text}`));
  parser.on('attention', (text) => {
    if (text.includes('<!ENTITY'))
      throw new ReadError(
        passTo('<!ENTITY'),
        'limit',
        'This XML defines entities of its own, and those are not expanded.',
      );
  });
  for (const event of ['error', 'warn'] as const) {
    parser.on(event, ({ message }, context) => {
      throw new ReadError(context().line, 'syntax', `This is not well-formed XML: ${brief(message, 80)}.`);
    });
  }
  parser.parse(xml);
}
