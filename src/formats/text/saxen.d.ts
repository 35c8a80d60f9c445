/** The part of saxen that we use. It ships no types. */
declare module 'saxen' {
  type Decode = (text: string) => string;
  type Context = () => { line: number };

  export class Parser {
    on(
      event: 'openTag',
      listener: (name: string, attributes: () => Record<string, string> | false, decode: Decode) => void,
    ): void;
    on(event: 'closeTag' | 'cdata' | 'comment' | 'attention', listener: (text: string) => void): void;
    on(event: 'text', listener: (text: string, decode: Decode) => void): void;
    on(event: 'error' | 'warn', listener: (error: Error, context: Context) => void): void;
    parse(xml: string): void;
  }
}
