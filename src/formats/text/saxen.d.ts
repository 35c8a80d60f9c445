/** The part of saxen that we use. It ships no types. */
declare module 'saxen' {
  type Context = () => { line: number };

  export class Parser {
    on(event: 'openTag', listener: (name: string, attributes: () => Record<string, string> | false) => void): void;
    on(event: 'closeTag' | 'text' | 'cdata' | 'comment' | 'attention', listener: (text: string) => void): void;
    on(event: 'error' | 'warn', listener: (error: Error, context: Context) => void): void;
    parse(xml: string): void;
  }
}
