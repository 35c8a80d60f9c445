/** A copy of a worker job's argument, with its file's text replaced by `text`. */
export function withText(argument: unknown, text: string): unknown {
  const fields = argument as { input?: object };
  return fields.input ? { ...fields, input: { ...fields.input, content: text } } : { ...fields, text };
}
