// Tells code from strings and comments, one line at a time, by a mode's rules.
import type { LexerRule, Mode, ModeDefinition } from "./mode.ts";

export interface Token {
  readonly from: number;
  to: number;
  readonly kind: LexerRule["kind"];
  readonly mode: Mode;
}

/** What opens or closes a block comment, other than one nested in another. */
export interface Mark {
  readonly from: number;
  readonly to: number;
  readonly opens: boolean;
}

export interface Pieces {
  readonly tokens: Token[];
  readonly marks: Mark[];
  /** Is called before each new token. It may empty both lists, so that a long line needs no memory. */
  readonly drain?: () => void;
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
    pattern = { regex: new RegExp(source, "gs"), line: -1, match: null };
    patterns.set(source, pattern);
  }
  if (pattern.line !== lineSerial || (pattern.match && pattern.match.index < from)) {
    pattern.regex.lastIndex = from;
    pattern.match = pattern.regex.exec(text);
    pattern.line = lineSerial;
  }
  return pattern.match;
}

const defaultRules = new WeakMap<Mode, LexerRule[]>();

const DOUBLE_QUOTES: LexerRule = {
  kind: "string",
  begin: '"',
  end: '"',
  skip: "\\\\.",
  oneLine: true,
};

/** The rules that a mode's comment marks imply. */
export function commentRules({ lineComment, blockComment }: ModeDefinition): LexerRule[] {
  const rules: LexerRule[] = [];
  const [begin, end] = blockComment?.map(RegExp.escape) ?? [];
  if (begin) rules.push({ kind: "comment", begin, end });
  if (lineComment) rules.push({ kind: "comment", begin: `${RegExp.escape(lineComment)}.*` });
  return rules;
}

export function rulesOf(mode: Mode): readonly LexerRule[] {
  const { definition } = mode;
  if (definition.rules) return definition.rules;
  if (!defaultRules.has(mode)) defaultRules.set(mode, [...commentRules(definition), DOUBLE_QUOTES]);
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

function rulesInside({ rules = [] }: LexerRule, parent: State): readonly LexerRule[] {
  if (rules === "outer") return (parent.parent ?? parent).rules;
  return rules === "mode" ? rulesOf(parent.mode) : rules;
}

/** Whether a state is a block comment that lies in no other comment. */
export const isBlockComment = ({ kind, rule, parent }: State): boolean =>
  kind === "comment" && !rule!.oneLine && parent!.kind !== "comment";

function enter(
  parent: State,
  rule: LexerRule,
  groups: readonly (string | undefined)[],
  line: number,
  findMode: FindMode,
): State {
  if (parent.depth >= MAX_DEPTH) return parent;
  const fill = (template: string, escape: (text: string) => string): string => {
    if (!template.includes("$")) return template;
    return template.replace(/\$(w?)(\d)/g, (_, width: string, index: string) => {
      const group = groups[Number(index)] ?? "";
      return width ? String(group.length) : escape(group);
    });
  };

  const inner = rule.mode === undefined ? null : findMode(fill(rule.mode, String));
  const state: State = {
    kind: rule.kind,
    mode: inner ?? parent.mode,
    rules: inner ? rulesOf(inner) : rulesInside(rule, parent),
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

/** What a match does: it begins a rule, ends the region or the open rule, or is part of that rule. */
type Effect = LexerRule | "region" | "end" | "nest" | "skip";

interface Step {
  readonly match: RegExpExecArray;
  readonly effect: Effect;
  /** Where the match ends, or where the region's end cuts it off. */
  readonly to: number;
}

/** The first match from `at` on. Of two at one place, the one that is tried first wins. */
function nextStep(text: string, at: number, line: number, state: State): Step | null {
  const { region, rule: open } = state;
  const regionEnd = region ? search(region.end!, text, at) : null;
  let match = regionEnd;
  let effect: Effect = "region";
  const consider = (source: string | undefined, its: Effect): void => {
    const found = source === undefined ? null : search(source, text, at);
    if (!found || (match && found.index >= match.index)) return;
    match = found;
    effect = its;
  };

  if (state !== region) consider(state.end, "end");
  for (const rule of state.rules) if (line === 0 || !rule.firstLine) consider(rule.begin, rule);
  consider(open?.skip, "skip");
  consider(open?.nest, "nest");
  if (!match) return null;

  const end = match.index + match[0].length;
  return {
    match,
    effect,
    to: regionEnd && match !== regionEnd ? Math.min(end, regionEnd.index) : end,
  };
}

/** Returns what is open at the end of a line, and splits the line into `pieces` if asked to. */
export function lexLine(
  text: string,
  line: number,
  start: State,
  findMode: FindMode,
  pieces?: Pieces,
): State {
  lineSerial++;
  let state = start;
  let at = 0;
  const heredocs: [LexerRule, RegExpExecArray][] = [];
  const emit = (to: number, kind: Token["kind"]): void => {
    if (to <= at) return;
    const last = pieces?.tokens.at(-1);
    if (last?.kind === kind && last.mode === state.mode) last.to = to;
    else {
      pieces?.drain?.();
      pieces?.tokens.push({ from: at, to, kind, mode: state.mode });
    }
    at = to;
  };

  // A rule that matches nothing could otherwise open and close for ever.
  for (let stalls = 0; stalls < 2 * MAX_DEPTH;) {
    const step = nextStep(text, at, line, state);
    if (!step) break;
    const { match, effect, to } = step;
    stalls = to > at ? 0 : stalls + 1;
    emit(match.index, state.kind);

    // The marks around code inside a string belong to the string, so brackets stay balanced.
    if (effect === "region") {
      state = state.region!.parent!;
      emit(to, state.kind);
    } else if (effect === "end") {
      const { parent, groups, rule } = state;
      if (isBlockComment(state)) pieces?.marks.push({ from: match.index, to, opens: false });
      emit(to, state.kind === "code" ? parent!.kind : state.kind);
      const next = parent!.rule === rule ? undefined : rule!.next;
      state = next ? enter(parent!, next, groups!, line, findMode) : parent!;
    } else if (effect === "nest") {
      emit(to, state.kind);
      if (state.depth < MAX_DEPTH) state = { ...state, parent: state, depth: state.depth + 1 };
    } else if (effect === "skip") emit(to, state.kind);
    else {
      emit(to, effect.kind === "code" ? state.kind : effect.kind);
      if (effect.delayed) heredocs.unshift([effect, match]);
      else if (effect.end !== undefined) {
        state = enter(state, effect, [...match], line, findMode);
        if (isBlockComment(state)) pieces?.marks.push({ from: match.index, to, opens: true });
      }
    }
  }
  emit(text.length, state.kind);

  while (state.rule?.oneLine && !text.endsWith("\\")) state = state.parent!;
  for (const [rule, match] of heredocs) state = enter(state, rule, [...match], line, findMode);
  return state;
}
