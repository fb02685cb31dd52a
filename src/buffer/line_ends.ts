// "Exact" text has one unit for each line end, like the text that users see, but keeps its kind:
// "\n" is LF, "\r" is CRLF and "\0" is a lone CR. NUL is free, since a file with one is binary.

export type LineEnd = "\n" | "\r" | "\0";

const hasOtherEnds = (exact: string): boolean => exact.includes("\r") || exact.includes("\0");

export const exactFromFile = (text: string): string =>
  text.includes("\r") ? text.replace(/\r(?!\n)/g, "\0").replaceAll("\r\n", "\r") : text;

export const fileFromExact = (exact: string): string =>
  hasOtherEnds(exact) ? exact.replaceAll("\r", "\r\n").replaceAll("\0", "\r") : exact;

export const plainFromExact = (exact: string): string =>
  hasOtherEnds(exact) ? exact.replace(/[\r\0]/g, "\n") : exact;

/** Text from outside, with every line end as "\n". */
export const withPlainEnds = (text: string): string =>
  text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;

export function countBreaks(exact: string): number {
  let breaks = 0;
  if (exact.length < 32) {
    for (let at = 0; at < exact.length; at++) {
      const code = exact.charCodeAt(at);
      if (code === 10 || code === 13 || code === 0) breaks++;
    }
    return breaks;
  }
  for (const end of ["\n", "\r", "\0"]) {
    for (let at = exact.indexOf(end); at >= 0; at = exact.indexOf(end, at + 1)) breaks++;
  }
  return breaks;
}

/** Gives new text the ends of the lines it replaces, one for one, and `usual` to the rest. */
export function inheritEnds(plain: string, replaced: string, usual: LineEnd): string {
  if (usual === "\n" && !hasOtherEnds(replaced)) return plain;
  const ends = replaced.replace(/[^\n\r\0]+/g, "");
  let next = 0;
  return plain.replaceAll("\n", () => ends[next++] ?? usual);
}
