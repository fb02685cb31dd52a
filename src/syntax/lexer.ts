// Tells code from strings and comments, one line at a time, by a mode's rules.
import type { LexerRule, Mode } from "./mode.ts";

export interface Token {
  readonly from: number;
  to: number;
  readonly kind: LexerRule["kind"];
  readonly mode: Mode;
}

/** What is open at a place. It never changes, so lines can share it. */
export interface State {
  readonly kind: LexerRule["kind"];
  readonly mode: Mode;
  readonly rules: readonly LexerRule[];
  readonly rule?: LexerRule;
  readonly groups?: readonly (string | undefined)[];
  readonly end?: string;
  readonly parent?: State;
  /** The innermost region in another mode; its end cuts off whatever is open inside it. */
  region?: State;
  readonly line: number;
  readonly depth: number;
}

const MAX_DEPTH = 200;
const MAX_PATTERNS = 2000;
const patterns = new Map<string, { regex: RegExp; line: number; match: RegExpExecArray | null }>();
let lineSerial = 0;

/** The next match, remembered while it lies ahead, so that a long line is searched only once. */
function search(source: string, text: string, from: number): RegExpExecArray | null {
  let pattern = patterns.get(source);
  if (!pattern) {
    if (patterns.size > MAX_PATTERNS) patterns.clear();
    patterns.set(source, pattern = { regex: new RegExp(source, "gs"), line: -1, match: null });
  }
  if (pattern.line !== lineSerial || (pattern.match && pattern.match.index < from)) {
    pattern.regex.lastIndex = from;
    pattern.match = pattern.regex.exec(text);
    pattern.line = lineSerial;
  }
  return pattern.match;
}

const defaultRules = new WeakMap<Mode, LexerRule[]>();

export function rulesOf(mode: Mode): readonly LexerRule[] {
  const { rules, lineComment, blockComment } = mode.definition;
  if (rules) return rules;
  if (!defaultRules.has(mode)) {
    const made: LexerRule[] = [];
    const [begin, end] = blockComment?.map(RegExp.escape) ?? [];
    if (begin) made.push({ kind: "comment", begin, end });
    if (lineComment) made.push({ kind: "comment", begin: `${RegExp.escape(lineComment)}.*` });
    made.push({ kind: "string", begin: '"', end: '"', skip: "\\\\.", oneLine: true });
    defaultRules.set(mode, made);
  }
  return defaultRules.get(mode)!;
}

export const startOf = (mode: Mode): State => ({
  kind: "code",
  mode,
  rules: rulesOf(mode),
  line: 0,
  depth: 0,
});

type FindMode = (name: string) => Mode | null;

function enter(
  parent: State,
  rule: LexerRule,
  groups: readonly (string | undefined)[],
  line: number,
  findMode: FindMode,
): State {
  if (parent.depth >= MAX_DEPTH) return parent;
  const fill = (template: string, escape: (text: string) => string): string =>
    template.replace(/\$(w?)(\d)/g, (_, width: string, index: string) => {
      const group = groups[Number(index)] ?? "";
      return width ? String(group.length) : escape(group);
    });
  const inner = rule.mode === undefined ? null : findMode(fill(rule.mode, String));
  const state: State = {
    kind: rule.kind,
    mode: inner ?? parent.mode,
    rules: inner ? rulesOf(inner) : rule.rules === "mode" ? rulesOf(parent.mode) : rule.rules ?? [],
    rule,
    groups,
    end: fill(rule.end ?? "", RegExp.escape),
    parent,
    region: parent.region,
    line,
    depth: parent.depth + 1,
  };
  if (rule.mode !== undefined) state.region = state;
  return state;
}

/** Splits a line into tokens, if asked to, and returns what is open at its end. */
export function lexLine(
  text: string,
  line: number,
  start: State,
  findMode: FindMode,
  tokens?: Token[],
): State {
  lineSerial++;
  let state = start;
  let at = 0;
  let stalls = 0;
  const heredocs: [LexerRule, RegExpExecArray][] = [];
  const emit = (to: number, kind: Token["kind"]): void => {
    const last = tokens?.at(-1);
    if (to <= at) return;
    if (last?.kind === kind && last.mode === state.mode) last.to = to;
    else tokens?.push({ from: at, to, kind, mode: state.mode });
    at = to;
  };
  // A rule that matches nothing could otherwise open and close for ever.
  while (stalls < 2 * MAX_DEPTH) {
    const { region, rule: open } = state;
    let first: RegExpExecArray | null = null;
    let found: LexerRule | "region" | "end" | "nest" | "skip" | undefined;
    const consider = (source: string | undefined, what: typeof found): void => {
      const match = source === undefined ? null : search(source, text, at);
      if (match && (!first || match.index < first.index)) [first, found] = [match, what];
    };
    consider(region?.end, "region");
    const limit = (first as RegExpExecArray | null)?.index ?? text.length;
    if (state !== region) consider(state.end, "end");
    for (const rule of state.rules) if (line === 0 || !rule.firstLine) consider(rule.begin, rule);
    consider(open?.skip, "skip");
    consider(open?.nest, "nest");
    if (found === undefined) break;
    const match = first as unknown as RegExpExecArray;
    const matchEnd = match.index + match[0].length;
    const to = found === "region" ? matchEnd : Math.min(matchEnd, limit);
    stalls = to > at ? 0 : stalls + 1;
    emit(match.index, state.kind);
    // The marks around code inside a string belong to the string, so brackets stay balanced.
    if (found === "region") {
      state = region!.parent!;
      emit(to, state.kind);
    } else if (found === "end") {
      emit(to, state.kind === "code" ? state.parent!.kind : state.kind);
      const { parent, groups } = state;
      state = parent!;
      if (open!.next && parent!.rule !== open) {
        state = enter(state, open!.next, groups!, line, findMode);
      }
    } else if (found === "nest") {
      emit(to, state.kind);
      if (state.depth < MAX_DEPTH) state = { ...state, parent: state, depth: state.depth + 1 };
    } else if (found === "skip") emit(to, state.kind);
    else {
      emit(to, found.kind === "code" ? state.kind : found.kind);
      if (found.delayed) heredocs.unshift([found, match]);
      else if (found.end !== undefined) state = enter(state, found, [...match], line, findMode);
    }
  }
  emit(text.length, state.kind);
  if (!text.endsWith("\\")) { while (state.rule?.oneLine) state = state.parent!; }
  for (const [rule, match] of heredocs) state = enter(state, rule, [...match], line, findMode);
  return state;
}
