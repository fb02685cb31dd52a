import type { JEdit } from "../editor/jedit.ts";

/** Terminal styles by role; all empty where there is no colour. */
export type Theme = Record<keyof typeof STYLES, string>;

const STYLES = {
  code: "",
  comment: "3;90",
  string: "32",
  keyword: "35",
  number: "36",
  gutter: "90",
  caretLine: "1;33",
  marker: "1;34",
  selection: "7",
  caret: "30;43",
  bar: "7",
  idleBar: "2;7",
};

/** A colour in the property `view.style.ROLE` replaces a role's own. */
export function themeOf(jEdit: JEdit, inColor: boolean): Theme {
  const styleOf = (role: string, builtIn: string): string => {
    const color = jEdit.getColorProperty(`view.style.${role}`);
    const isFill = /7$|;43$/.test(builtIn);
    return color ? `${isFill ? "7;" : ""}38;2;${color.red};${color.green};${color.blue}` : builtIn;
  };
  return Object.fromEntries(
    Object.entries(STYLES).map(([role, style]) => [role, inColor ? styleOf(role, style) : ""]),
  ) as Theme;
}

/** One list for all languages: a colour is only a hint, and modes stay small. */
export const KEYWORDS = new Set(
  `abstract and as async await begin break case catch class const continue def default defer do done elif else elsif end
  enum esac except export extends false False fi final finally fn for foreach from func function if impl implements import
  in interface lambda let local loop match module mut namespace new nil None not null or package pass private protected pub
  public raise return self static struct super switch then this throw trait true True try typedef unless use using var void
  while with yield`.split(/\s+/),
);
