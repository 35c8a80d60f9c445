/**
 * An option that the user could set to resolve a diagnostic. The diagnostic's message says only what is wrong, because
 * each front end offers the option in its own way: the command line names a flag, and the editor shows a control.
 * Where `about` is the name of a reading option, the preview shows that option's control.
 */
export type Remedy =
  | { readonly about: 'source' | 'sink' }
  | {
      readonly about:
        'columns' | 'capacity' | 'defaultCapacity' | 'decimal' | 'encoding' | 'format' | 'sheet' | 'nodeTables';
    }
  /** `layout` is the one that was guessed, if any was. */
  | { readonly about: 'layout'; readonly layout?: string }
  | { readonly about: 'unlimited' | 'noRoute'; readonly text: string }
  | { readonly about: 'lower' | 'cost' | 'ignore' | 'not-a-limit'; readonly column: string }
  | { readonly about: 'two-way'; readonly column: string; readonly values: readonly string[] }
  /** Which of a node table's columns holds a supply or a demand. */
  | { readonly about: 'node-column'; readonly headings: readonly string[] };
