// The encoding that a file names for itself, in the kinds of file whose readers heed that.
import type { Codec } from "./codec.ts";
import { codecNamed } from "./encodings.ts";

export interface Declaration {
  readonly label: string;
  /** The label's offset. */
  readonly at: number;
  readonly kind: Kind;
}

interface Kind {
  /** Finds the label as its first group. */
  find(head: string): RegExpExecArray | null;
  /** Its labels are the WHATWG's, in which `latin1` means windows-1252. */
  readonly isWeb?: boolean;
  /** Its own labels, where it does not take the usual name. */
  readonly labels?: Readonly<Record<string, string>>;
}

const matching = (pattern: RegExp): Kind => ({ find: (head) => pattern.exec(head) });

/** As a browser does: past comments and other tags' attributes, to the first that names one. */
function findMeta(head: string): RegExpExecArray | null {
  const tags = /<!--(?:-?>|[^]*?(?:-->|$))|<([a-z][^\s/>]*)(?:=\s*(?:"[^"]*"|'[^']*')|[^>])*/gi;
  for (const { 0: tag, 1: name, index } of head.matchAll(tags)) {
    if (name?.toLowerCase() !== "meta") continue;

    const attributes = [...tag.matchAll(/([^\s/=]+)\s*=\s*("[^"]*"|'[^']*'|\S*)/g)];
    const named = (wanted: string) => attributes.find(([, key]) => key.toLowerCase() === wanted);
    const isPragma = /^["']?content-type["']?$/i.test(named("http-equiv")?.[2] ?? "");
    const holder = named("charset") ?? (isPragma ? named("content") : undefined);
    if (!holder) continue;

    const label = /charset\s*=\s*["']?\s*([\w.:-]+)/dgi;
    label.lastIndex = index + holder.index;
    const found = label.exec(head.slice(0, label.lastIndex + holder[0].length));
    if (found && webName(found[1])) return found;
  }
  return null;
}

const XML = matching(/^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/d);
const HTML: Kind = { find: findMeta, isWeb: true };
const CSS: Kind = { ...matching(/^@charset "([\w.:-]+)";/d), isWeb: true };
const PYTHON = matching(/^(?:[ \t\f]*(?:#.*)?\r?\n)??[ \t\f]*#.*?coding[:=][ \t]*([\w.-]+)/d);
/** For a text with no name: only a comment that says nothing else. */
const NAMELESS = matching(/^(?:#!.*\r?\n)?#[ \t]*(?:-\*-[ \t]*)?(?:en)?coding[:=][ \t]*([\w.-]+)/d);

const KINDS = new Map(Object.entries<Kind>({
  python: PYTHON,
  cython: PYTHON,
  ruby: matching(/^(?:#!.*\r?\n)?[ \t]*#.*?coding[ \t]*[:=][ \t]*(?!binary)([\w.-]+)/di),
  erlang: {
    ...matching(/^(?:.*\r?\n)?[ \t]*%.*?coding[ \t]*[:=][ \t]*(latin-1|utf-8)/di),
    labels: { "ISO-8859-1": "latin-1" },
  },
  gettext: matching(/^"Content-Type:.*charset=([\w-]+)/dm),
  tex: {
    ...matching(/^[ \t]*\\usepackage\[([\w-]+)\]\{inputenc\}/dm),
    labels: { "UTF-8": "utf8", "ISO-8859-1": "latin1", "windows-1252": "cp1252" },
  },
  html: HTML,
  php: HTML,
  jsp: { find: (head: string) => /<%@[^%]*pageEncoding="([\w-]+)/d.exec(head) ?? findMeta(head) },
  css: CSS,
  scss: CSS,
  less: CSS,
}));

function kindOf(head: string, mode: string | null): Kind | undefined {
  const isHtml = /^\s*<(?:!doctype html|html|head|meta)\b/i.test(head);
  if (mode === null) return isHtml ? HTML : NAMELESS;
  return mode === "plain" && isHtml ? HTML : KINDS.get(mode);
}

/** `modeOf` gives the file's mode, or null where it has no name to tell by. */
export function findDeclaration(head: string, modeOf: () => string | null): Declaration | null {
  if (!/coding|charset|inputenc/i.test(head)) return null;

  for (const kind of [XML, kindOf(head, modeOf())]) {
    const found = kind?.find(head);
    if (kind && found) return { label: found[1], at: found.indices![1]![0], kind };
  }
  return null;
}

/** Null where it names none that jed knows, or one that it could not itself be written in. */
export function declaredCodec({ label, kind }: Declaration): Codec | null {
  const name = kind.isWeb ? webName(label) : usualName(label);
  try {
    const codec = name ? codecNamed(name) : null;
    return codec?.unit === 1 ? codec : null;
  } catch {
    return null;
  }
}

const TEX_NAMES = new Map([["ansinew", "windows-1252"], ["applemac", "macintosh"]]);

/** Python and Emacs allow a line end after the name. */
const usualName = (label: string): string =>
  TEX_NAMES.get(label) ?? label.replace(/-(?:unix|dos|mac)$/i, "");

/** Null for a label that the WHATWG does not have. */
function webName(label: string): string | null {
  try {
    const { encoding } = new TextDecoder(label);
    if (encoding === "x-user-defined") return "windows-1252";
    return encoding.startsWith("utf-16") ? "UTF-8" : encoding;
  } catch {
    return null;
  }
}
