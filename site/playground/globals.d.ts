/** The tags of the package's language tables. The build fills them in. */
declare const LANGUAGES: readonly string[];

declare module '*?raw' {
  const text: string;
  export default text;
}
