// The table of all formats. Readers and writers are loaded on first use, so importing the table for its names is cheap.
import type { Optimal } from '../solver';
import type { FormatName } from './reading/input';
import type { Reader } from './reading/source';
import { hasLiteral } from './text/scanning';
import type { NetworkWriter, Report, Written } from './output/output';

export interface Writing<Writer> {
  /** The text shown in the list of formats to choose from. */
  readonly description: string;
  writer(): Promise<Writer>;
}

/** Most formats can write only a maximum flow. Some can also say why there is none. */
export type ResultWriting =
  | (Writing<(report: Report<Optimal>) => Written> & { readonly takesAnyOutcome?: false })
  | (Writing<(report: Report) => Written> & { readonly takesAnyOutcome: true });

export interface Format {
  readonly title: string;
  /** The format's file extensions. The first is used when a file is written. */
  readonly extensions: readonly string[];
  /** Whether a file's start marks it as this format, whatever the file is called. */
  hasSignature?(head: string): boolean;
  /** A weaker test than `hasSignature`, used only if the file's extension does not identify a format. */
  resembles?(head: string): boolean;
  /** The description shown in the help for `--from` and in the list of formats. */
  readonly description: string;
  reader(): Promise<Reader>;
  readonly network?: Writing<NetworkWriter>;
  readonly result?: ResultWriting;
}

export const FORMATS: Readonly<Record<FormatName, Format>> = {
  flow: {
    title: '.flow',
    description: 'Max Flow text',
    extensions: ['flow', 'maxflow'],
    reader: async () => (await import('./flow/flow')).flowSource,
    network: { description: 'Max Flow text', writer: async () => (await import('./flow/flow')).writeFlowFile },
  },
  dimacs: {
    title: 'DIMACS',
    description: 'DIMACS p max, or p min with costs',
    extensions: ['max', 'min', 'dimacs'],
    hasSignature: (head) => /^p\s+[a-z]+\s+\d+\s+\d+$/i.test(firstLine(head, /^[c#%]/i).normalize('NFKC')),
    reader: async () => (await import('./dimacs/read')).dimacsSource,
    network: {
      description: 'DIMACS p max, or p min with costs',
      writer: async () => (await import('./dimacs/write')).writeDimacs,
    },
    result: {
      description: 'A DIMACS solution: s and f lines',
      writer: async () => (await import('./dimacs/write')).writeDimacsSolution,
    },
  },
  csv: {
    title: 'Table',
    description: 'A table with an edge in each row',
    extensions: ['csv', 'tsv'],
    reader: async () => (await import('./rows/source')).rowsSource,
    network: { description: 'An edge list', writer: async () => (await import('./table/write')).writeTable },
    result: {
      description: 'Flow, spare capacity and cut membership for each edge, and who goes short',
      writer: async () => (await import('./table/write-result')).writeResultTable,
    },
  },
  counted: {
    title: 'Counted list',
    description: 'Counts, perhaps the terminals, then one edge per line',
    extensions: [],
    reader: async () => (await import('./rows/source')).rowsSource,
  },
  matrix: {
    title: 'Capacity matrix',
    description: 'A matrix, plain or as a Python, C or Java literal',
    extensions: [],
    resembles: hasLiteral,
    reader: async () => (await import('./rows/literal')).matrixTextSource,
  },
  adjacency: {
    title: 'Adjacency list',
    description: 'A node, then its neighbours, each with a capacity',
    extensions: [],
    reader: async () => (await import('./rows/source')).rowsSource,
  },
  transport: {
    title: 'Transportation problem',
    description: 'A tableau of costs, with supplies and demands',
    extensions: [],
    reader: async () => (await import('./rows/literal')).matrixTextSource,
  },
  assignment: {
    title: 'Assignment problem',
    description: 'A matrix of costs: each row is given one column',
    extensions: [],
    reader: async () => (await import('./rows/literal')).matrixTextSource,
  },
  xlsx: {
    title: 'Workbook',
    description: 'An Excel workbook',
    extensions: ['xlsx', 'xlsm'],
    reader: async () => (await import('./xlsx/read')).workbookSource,
  },
  edgelist: {
    title: 'NetworkX edge list',
    description: 'NetworkX’s edge list with dictionaries',
    extensions: [],
    hasSignature: (head) =>
      /^[^{>]+[ \t,]\{('[^']*': .*)?\}$/.test(firstLine(head, /^#/)) &&
      !/graph\b/i.test(firstLine(head, /^#/).slice(0, 14)),
    reader: async () => (await import('./graphs/networkx')).networkXSource,
  },
  graphml: {
    title: 'GraphML',
    description: 'GraphML, as from NetworkX, igraph, Gephi or yEd',
    extensions: ['graphml'],
    hasSignature: (head) => /^\s*</.test(head) && /<(\w+:)?graphml\b/.test(head),
    reader: async () => (await import('./graphs/graphml')).graphMlSource,
  },
  gexf: {
    title: 'GEXF',
    description: 'GEXF, as from Gephi or NetworkX',
    extensions: ['gexf'],
    hasSignature: (head) => /^\s*</.test(head) && /<(\w+:)?gexf\b/.test(head),
    reader: async () => (await import('./graphs/gexf')).gexfSource,
  },
  gml: {
    title: 'GML',
    description: 'The Graph Modelling Language',
    extensions: ['gml'],
    resembles: (head) => /^graph\s*\[/m.test(head),
    reader: async () => (await import('./graphs/gml')).gmlSource,
  },
  mtx: {
    title: 'Matrix Market',
    description: 'Matrix Market, as from SciPy or SuiteSparse',
    extensions: ['mtx'],
    hasSignature: (head) => /^\s*%+MatrixMarket\b/i.test(head),
    reader: async () => (await import('./matrix/matrix-market')).matrixMarketSource,
  },
  pajek: {
    title: 'Pajek',
    description: 'A Pajek network',
    extensions: ['net'],
    hasSignature: (head) => /^\*(vertices\s+\d|network\b)/i.test(firstLine(head, /^%/)),
    reader: async () => (await import('./graphs/pajek')).pajekSource,
  },
  lgf: {
    title: 'LEMON',
    description: 'LEMON’s graph format',
    extensions: ['lgf'],
    hasSignature: (head) => /^@(nodes|arcs|edges|attributes)( \S+)?$/.test(firstLine(head, /^#/)),
    reader: async () => (await import('./graphs/lemon')).lemonSource,
  },
  tntp: {
    title: 'TNTP',
    description: 'A TNTP road network',
    extensions: ['tntp'],
    hasSignature: (head) => /^<NUMBER OF /i.test(firstLine(head, /^~/)),
    reader: async () => (await import('./table/tntp')).tntpSource,
  },
  dot: {
    title: 'DOT',
    description: 'Graphviz',
    extensions: ['dot', 'gv'],
    hasSignature: (head) =>
      /^(strict\s+)?(di)?graph\b\s*("[^"]*"|[^\s{"]+)?\s*\{/i.test(
        head.replace(/\/\*[^]*?(\*\/|$)|^\s*(#|\/\/).*/gm, '').trimStart(),
      ),
    reader: async () => (await import('./dot/read')).dotSource,
    network: { description: 'Graphviz', writer: async () => (await import('./dot/write')).writeDot },
    result: {
      description: 'A Graphviz drawing with the cut marked',
      writer: async () => (await import('./dot/write')).writeDotResult,
    },
  },
  json: {
    title: 'JSON',
    description: 'Node-link JSON, a list of edges, or our own result',
    extensions: ['json', 'jsonl'],
    resembles: (head) => /^\s*(\[\s*)?\{\s*"/.test(head),
    reader: async () => (await import('./json/read')).jsonSource,
    result: {
      description: 'Everything, for programs',
      takesAnyOutcome: true,
      writer: async () => (await import('./json/write')).writeJson,
    },
  },
};

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

/** Files with these extensions may hold any of the formats. */
const VAGUE_EXTENSIONS = ['txt', 'edges', 'edgelist', 'in', 'dat'];
export const READABLE_EXTENSIONS = [...FORMAT_NAMES.flatMap((name) => FORMATS[name].extensions), ...VAGUE_EXTENSIONS];

/** The format that a name or an extension stands for. */
export function formatNamed(word: string, among: readonly FormatName[] = FORMAT_NAMES): FormatName | undefined {
  const key = word.toLowerCase();
  return among.find((name) => name === key || FORMATS[name].extensions.includes(key));
}

export function extensionOf(fileName: string): string {
  return /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}

/** The first line that is neither empty nor a comment. */
function firstLine(head: string, comment: RegExp): string {
  const lines = head.split(/[\r\n]+/).map((line) => line.trim().slice(0, 1000));
  return lines.find((line) => line !== '' && !comment.test(line)) ?? '';
}
