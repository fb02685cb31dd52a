// Where a search does as it says, but perhaps not as was meant.
import type { Text } from "../buffer/text.ts";
import { quoted } from "../errors.ts";
import type { Content } from "../selection/pane.ts";
import { LETTERS, SEAM, WIDER_WORDS } from "./regex.ts";
import { Matcher, type Visit } from "./search.ts";
import type { Spans } from "./span_list.ts";

/** Matches that are compared to see whether `\w` cuts a word. */
const COMPARED = 1000;
/** Units on each side of a match in which a cut word is looked for, to name it. */
const NEARBY = 200;

/** Looks at matches, and notes the first that holds a line end unasked. */
export function crossingWatcher(content: Content, matcher: Matcher): Visit | undefined {
  const { query, pattern, reach } = matcher;
  if (!query.regex || reach === 0 || pattern!.namesNewline) return undefined;

  const original = content.document.text.copy();
  let isNoted = false;
  return (from, _to, groups) => {
    if (isNoted || !groups![0].includes("\n")) return;
    isNoted = true;
    content.note(
      `the match at line ${original.lineAt(from) + 1} of ${content.name} crosses a line end; ` +
        "pass --per-line to match within each line",
    );
  };
}

/** The matches that touch a seam, each as a key that differs if it or a group does. */
function matchesAtSeams(text: Text, matcher: Matcher, spans: Spans): Map<string, number> {
  const seam = new RegExp(SEAM, "u");
  const matches = new Map<string, number>();
  matcher.scan(text, spans, (from, to, groups) => {
    const around = text.slice(Math.max(0, from - 1), to + 1);
    if (seam.test(around)) matches.set(JSON.stringify([from, groups]), from);
    return matches.size < COMPARED;
  });
  return matches;
}

function hasSeam(text: Text, spans: Spans): boolean {
  let at = Math.max(0, spans.at(0)![0] - 1);
  while (at < spans.at(-1)![1]) {
    const end = text.windowEnd(at);
    const window = text.slice(at, end);
    if (/[^\0-\x7f]/.test(window) && new RegExp(SEAM, "u").test(window)) return true;
    at = end;
  }
  return false;
}

/** The first word with a seam that reaches an offset, or lies soon after it. */
function mixedWordFrom(text: Text, offset: number): string | undefined {
  const start = Math.max(0, offset - NEARBY);
  const seam = new RegExp(SEAM, "u");
  return text.slice(start, offset + NEARBY).matchAll(new RegExp(`[${LETTERS}]+`, "gu"))
    .find(({ 0: word, index }) => start + index + word.length >= offset && seam.test(word))?.[0];
}

/** Notes a word that the search would treat otherwise, were `\w` to know every letter. */
export function noteCutWord(content: Content, matcher: Matcher, spans: Spans): void {
  const { text } = content.document;
  // Where the encoding is a guess, so is what counts as a letter.
  if (!matcher.pattern?.hasNarrowWords || text.format.codec.doubt) return;
  if (spans.length === 0 || !hasSeam(text, spans)) return;

  const narrow = matchesAtSeams(text, matcher, spans);
  const wide = matchesAtSeams(text, new Matcher({ ...matcher.query, wideWords: true }), spans);
  const offsets = [...narrow, ...wide]
    .filter(([key]) => !narrow.has(key) || !wide.has(key))
    .map(([, offset]) => offset);
  if (offsets.length === 0) return;

  const offset = Math.min(...offsets);
  const word = mixedWordFrom(text, offset);
  content.note(
    `\\w knows only ASCII, so it cuts ${word ? quoted(word) : "a word"} at line ` +
      `${text.lineAt(offset) + 1} of ${content.name}; ${WIDER_WORDS}`,
  );
}

/** Signs that sed would expand in TEXT, where they can hardly be meant as text, and jed's form. */
const SED_SIGNS = [
  [/^[("'<[`]+&[)"'>\]`]+$/, "write $& for the match"],
  [/\\r(?=\\n|$)/, "for CRLF, use 'jed convert --line-ends crlf'"],
  [/\\[ul](?=\$[\d&{<])/, String.raw`write \U$1\E or \L$1\E to change a group's case`],
] as const;

/** Notes a sign of sed's in the replacement for a regex. */
export function noteSedSign(content: Content, replacement: string): void {
  // Neither an escaped backslash nor a fenced value holds a sign.
  const bare = replacement.replace(/\\\\|\0[^\0]*\0/g, "_");
  const [, wayOut] = SED_SIGNS.find(([sign]) => sign.test(bare)) ?? [];
  if (wayOut) content.note(`a sign in TEXT stays text, where sed would expand it; ${wayOut}`);
}
