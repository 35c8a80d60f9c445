/** The bundler turns an imported example into its text. */
declare module '*.flow' {
  const text: string;
  export default text;
}
