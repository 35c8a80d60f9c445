// What NetworkX's write_edgelist saves: two nodes, and a Python dictionary of attributes.
import { ReadError } from '../../network/diagnostic';
import { attributeGraphSource, type GraphEdge } from './attribute-graph';
import type { Content } from '../text/content';
import type { Source } from '../reading/source';
import { numberedLines } from '../text/scanning';

const EDGE = /^([^\s,]+)[\s,]+([^\s,]+)[\s,]+(\{.*\})$|^(\([^()]*\)) (\([^()]*\)) (\{.*\})$/;
const STRING = String.raw`'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"`;
const TOKEN = new RegExp(String.raw`${STRING}|[[\]{}(),:]|[^\s[\]{}(),:'"]+`, 'g');
/** Matches a dictionary with only numeric values, which is the common case and can be split without tokenising. */
const NUMBERS_ONLY = /^\{'\w+': [-\d.]+(, '\w+': [-\d.]+){0,20}\}$/;

/**
 * Parses the dictionary's top-level entries. Wrappers such as NumPy's `np.int64(5)` are removed, and any other nested
 * value is kept as text.
 */
function attributesOf(dictionary: string): Map<string, string> {
  const attributes = new Map<string, string>();
  if (NUMBERS_ONLY.test(dictionary)) {
    const parts = dictionary.slice(2, -1).split(/': |, '/);
    for (let i = 0; i < parts.length; i += 2) attributes.set(parts[i], parts[i + 1]);
    return attributes;
  }
  let entry: string[] = [];
  let depth = 0;
  for (const [token] of dictionary.replace(/\b(?:np\.\w+|Decimal)\(([^()]*)\)/g, '$1').matchAll(TOKEN)) {
    if (/^[\]})]$/.test(token)) depth--;
    if (depth === 0 || (depth === 1 && token === ',')) {
      const [name, , value] = entry.map((part) => (/^['"]/.test(part) ? part.slice(1, -1) : part));
      if (entry.length > 2) attributes.set(name, entry.length === 3 ? value : entry.slice(2).join(''));
      entry = [];
    } else entry.push(token);
    if (/^[[{(]$/.test(token)) depth++;
  }
  return attributes;
}

export function networkXSource(content: Content): Source {
  const edges: GraphEdge[] = [];
  for (const { line, text } of numberedLines(content.plainText)) {
    if (text.startsWith('#')) continue;
    const [from, to, dictionary] = EDGE.exec(text)?.slice(1).filter(Boolean) ?? [];
    if (!dictionary)
      throw new ReadError(
        line,
        'malformed-line',
        "A NetworkX edge is two names without spaces and a dictionary, as in a b {'capacity': 5}.",
      );
    edges.push({ from, to, line, isTwoWay: false, attributes: attributesOf(dictionary) });
  }
  return attributeGraphSource({ edges });
}
