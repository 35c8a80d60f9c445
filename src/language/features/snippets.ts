export interface Snippet {
  /** The word that the user types to find the snippet. */
  readonly text: string;
  readonly detail: string;
  /** The text to insert, in VS Code's snippet syntax. */
  readonly body: string;
}

export const SNIPPETS: readonly Snippet[] = [
  {
    text: 'network',
    detail: 'A source, a sink and a path between them',
    body: 'source ${1:s}\nsink ${2:t}\n\n${1:s} -> ${3:a} ${4:10}\n${3:a} -> ${2:t} ${5:5}',
  },
  { text: 'edge', detail: 'A directed edge', body: '${1:s} -> ${2:t} ${3:10}' },
  { text: 'undirected', detail: 'An edge that carries flow either way', body: '${1:s} -- ${2:t} ${3:10}' },
  { text: 'bounded', detail: 'An edge that must carry a minimum', body: '${1:s} -> ${2:t} ${3:2}..${4:10}' },
  { text: 'let', detail: 'A named value', body: 'let ${1:M} = ${2:1000}' },
  {
    text: 'repeat',
    detail: 'Augment along the same paths again and again',
    body: 'repeat ${1:1} {\n  path ${2:s t}\n}',
  },
];
