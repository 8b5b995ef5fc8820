/** Plain text in pieces, with whatever stands between backticks passed through `asCode`. */
export const withCodeSpans = <Code>(
  text: string,
  asCode: (code: string) => Code,
): (string | Code)[] => text.split('`').map((part, at) => (at % 2 ? asCode(part) : part));
