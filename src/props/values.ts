// Typed values in jEdit's property syntax.
import { badInput, quoted } from "../errors.ts";

/**
 * A colour, each part from 0 to 255. It is stored as `#rrggbb`, or `#aarrggbb` with `alpha`.
 *
 * ```ts
 * const orange: Color = { red: 255, green: 128, blue: 0 };
 * ```
 */
export interface Color {
  /** The red part. */
  readonly red: number;
  /** The green part. */
  readonly green: number;
  /** The blue part. */
  readonly blue: number;
  /** Opacity; absent for an opaque colour. */
  readonly alpha?: number;
}

/**
 * A font. It is stored in three properties: NAME, NAMEsize and NAMEstyle.
 *
 * ```ts
 * const heading: Font = { family: "Monospaced", size: 14, style: 1 };
 * ```
 */
export interface Font {
  /** The family's name. */
  readonly family: string;
  /** The size in points. */
  readonly size: number;
  /** 0 plain, 1 bold, 2 italic, 3 both. */
  readonly style: number;
}

export function parseBoolean(value: string | null): boolean | null {
  const word = value?.trim().toLowerCase() ?? "";
  if (/^(true|yes|on)$/.test(word)) return true;
  return /^(false|no|off)$/.test(word) ? false : null;
}

export function parseInteger(value: string | null): number | null {
  return value !== null && /^\s*[-+]?\d{1,15}\s*$/.test(value) ? Number(value) : null;
}

export function formatInteger(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  throw badInput(`${quoted(String(value))} is not a whole number`);
}

const NAMED_COLORS: Record<string, string> = {
  black: "#000000",
  blue: "#0000ff",
  cyan: "#00ffff",
  darkgray: "#404040",
  gray: "#808080",
  green: "#00ff00",
  lightgray: "#c0c0c0",
  magenta: "#ff00ff",
  orange: "#ffc800",
  pink: "#ffafaf",
  red: "#ff0000",
  white: "#ffffff",
  yellow: "#ffff00",
};

export function parseColor(value: string | null): Color | null {
  const name = value?.trim().toLowerCase() ?? "";
  const hex = Object.hasOwn(NAMED_COLORS, name) ? NAMED_COLORS[name] : name;
  if (!/^#([0-9a-f]{2}){3,4}$/.test(hex)) return null;
  const parts = hex.match(/\w\w/g)!.map((part) => parseInt(part, 16));
  const [red, green, blue] = parts.slice(-3);
  return { red, green, blue, ...parts.length === 4 && parts[0] < 255 && { alpha: parts[0] } };
}

export function formatColor(value: Color | string): string {
  const color = typeof value === "string" ? parseColor(value) : value;
  const parts = color ? [color.alpha ?? 255, color.red, color.green, color.blue] : [NaN];
  if (!parts.every((part) => Number.isInteger(part) && part >= 0 && part <= 255)) {
    throw badInput(
      "a colour is #rrggbb, a name such as red, or { red, green, blue } from 0 to 255",
    );
  }
  return `#${Uint8Array.from(parts[0] === 255 ? parts.slice(1) : parts).toHex()}`;
}

export function readFont(get: (name: string) => string | null, name: string): Font | null {
  const family = get(name);
  const size = parseInteger(get(`${name}size`));
  const style = parseInteger(get(`${name}style`));
  return family === null || size === null || style === null ? null : { family, size, style };
}

export function fontProperties(name: string, font: Font): [string, string][] {
  return [
    [name, font.family],
    [`${name}size`, formatInteger(font.size)],
    [`${name}style`, formatInteger(font.style)],
  ];
}

/** The properties that jed itself reads as numbers, with their ranges. */
const RANGES = new Map([
  ["tabSize", [1, 256]],
  ["indentSize", [1, 256]],
  ["maxLineLen", [0, 1_000_000]],
  ["view.height", [1, 100_000]],
  ["view.electricBorders", [0, 1000]],
]);

/** Null where the value is not a number that the property can take. */
export function parseSetting(name: string, value: string | null): number | null {
  const [least, most] = RANGES.get(name)!;
  const number = parseInteger(value);
  return number !== null && number >= least && number <= most ? number : null;
}

export const LINE_SEPARATORS = new Map([
  ["\n", "\n"],
  ["\r\n", "\r"],
  ["\r", "\0"],
  ["lf", "\n"],
  ["crlf", "\r"],
  ["cr", "\0"],
] as [string, "\n" | "\r" | "\0"][]);

/** Refuses a value that jed would later have to ignore. */
export function checkProperty(name: string, value: string): void {
  const key = name.replace(/^(buffer|mode\.[^.]+)\./, "");
  const refuse = (wanted: string): never => {
    throw badInput(`${name} must be ${wanted}, not ${quoted(value)}`);
  };
  if (RANGES.has(key) && parseSetting(key, value) === null) {
    refuse(`a whole number from ${RANGES.get(key)!.join(" to ")}`);
  }
  const isFlag = key === "noTabs" || key === "trimTrailingWhitespace";
  if (isFlag && parseBoolean(value) === null) refuse("true or false");
  if (key === "lineSeparator" && !LINE_SEPARATORS.has(value)) refuse("lf, crlf or cr");
}
