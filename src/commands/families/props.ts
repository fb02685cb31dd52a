import { badInput, miss, quoted } from "../../errors.ts";
import { formatProperty } from "../../props/properties_file.ts";
import { formatColor, parseBoolean, parseInteger } from "../../props/values.ts";
import {
  type Answer,
  answer,
  type Arguments,
  type BufferCommand,
  type Context,
  wholeNumber,
} from "../command.ts";

const isGlobal = (args: Arguments): boolean => args.has("global") || args.has("temporary");
const always = (): boolean => true;

const GLOBAL_FLAG = { global: { summary: "The editor's properties, not the buffer's" } };
const GETTER = {
  kind: "query",
  caret: "ignores",
  operands: ["NAME"],
  flags: GLOBAL_FLAG,
  isGlobal,
} as const;
const SETTER = {
  kind: "action",
  caret: "ignores",
  operands: ["NAME", "VALUE"],
  flags: { ...GLOBAL_FLAG, temporary: { summary: "The editor's, and only until 'jed exit'" } },
  isGlobal,
} as const;

const holderOf = ({ jEdit, buffer, args }: Context) => isGlobal(args) ? jEdit : buffer;

function get({ jEdit, buffer, args }: Context, name: string): string | null {
  return isGlobal(args) ? jEdit.getProperty(name) : buffer.getStringProperty(name);
}

function set(
  context: Context,
  value: string | null,
  isTemporary = context.args.has("temporary"),
): void {
  const { jEdit, operands: [name] } = context;
  if (name === "") throw badInput("a property's name cannot be empty");
  if (isTemporary) jEdit.setTemporaryProperty(name, value);
  else holderOf(context).setProperty(name, value);
}

function found<T>(
  value: T | null,
  { operands: [name] }: Context,
  kind: string,
  show: (value: T) => string = String,
): Answer {
  if (value === null) throw miss(`there is no ${kind} ${quoted(name)}; see 'jed props list'`);
  return answer(value, [show(value)]);
}

function parsed<T>(value: T | null, text: string, wanted: string): string {
  if (value === null) throw badInput(`${quoted(text)} is not ${wanted}`);
  return String(value);
}

export function parseSwitch(text: string): boolean {
  return parsed(parseBoolean(text), text, "true or false") === "true";
}

const both = (method: string): string[] => [`buffer.${method}`, `jEdit.${method} --global`];

const PROPS: BufferCommand[] = [
  {
    ...GETTER,
    name: "props get",
    aliases: ["get-property", "get-string-property"],
    summary: "Print a property",
    example: "tabSize app.py",
    methods: [...both("getProperty"), "buffer.getStringProperty"],
    run: (context) => found(get(context, context.operands[0]), context, "property"),
  },
  {
    ...SETTER,
    name: "props set",
    aliases: ["set-property", "set-string-property"],
    summary: "Set a property",
    example: "tabSize 2 app.py",
    methods: [...both("setProperty"), "buffer.setStringProperty"],
    run: (context) => set(context, context.operands[1]),
  },
  {
    ...SETTER,
    name: "props unset",
    operands: ["NAME"],
    summary: "Remove a property, so that the layers below apply",
    example: "tabSize app.py",
    run: (context) => set(context, null),
  },
  {
    ...GETTER,
    name: "props list",
    aliases: ["get-properties"],
    operands: [],
    summary: "List the properties in force, as NAME=VALUE",
    example: "--global",
    methods: ["jEdit.getProperties --global"],
    run(context) {
      const { jEdit, buffer, args } = context;
      const names = isGlobal(args)
        ? [...jEdit.getProperties().keys()]
        : ["mode", ...buffer.file.options.names()];
      const rows = [...new Set(names)].sort().flatMap((name) => {
        const value = get(context, name);
        return value === null ? [] : [[name, value]];
      });
      const lines = rows.map(([name, value]) =>
        /[\n\r]/.test(name + value) ? formatProperty(name, value) : `${name}=${value}`
      );
      return answer(Object.fromEntries(rows), lines);
    },
  },
  {
    ...SETTER,
    name: "set-temporary-property",
    summary: "Set a property of the editor until 'jed exit'",
    example: "release 2.0",
    flags: {},
    isGlobal: always,
    methods: ["jEdit.setTemporaryProperty"],
    run: (context) => set(context, context.operands[1], true),
  },
  {
    ...GETTER,
    name: "get-boolean-property",
    summary: "Print a property as true or false",
    example: "noTabs app.py",
    methods: both("getBooleanProperty"),
    run: (context) => answer(holderOf(context).getBooleanProperty(context.operands[0])),
  },
  {
    ...SETTER,
    name: "set-boolean-property",
    summary: "Set a property to true or false",
    example: "noTabs true app.py",
    methods: both("setBooleanProperty"),
    run: (context) => set(context, String(parseSwitch(context.operands[1]))),
  },
  {
    ...GETTER,
    name: "get-integer-property",
    summary: "Print a property as a whole number",
    example: "tabSize app.py",
    methods: both("getIntegerProperty"),
    run: (context) =>
      found(
        parseInteger(get(context, context.operands[0])),
        context,
        "whole number in the property",
      ),
  },
  {
    ...SETTER,
    name: "set-integer-property",
    summary: "Set a property to a whole number",
    example: "tabSize 2 app.py",
    methods: both("setIntegerProperty"),
    run: (context) =>
      set(
        context,
        parsed(parseInteger(context.operands[1]), context.operands[1], "a whole number"),
      ),
  },
  {
    ...SETTER,
    name: "set-color-property",
    summary: "Set a property of the editor to a colour",
    example: "view.style.comment '#808080'",
    flags: GLOBAL_FLAG,
    isGlobal: always,
    methods: ["jEdit.setColorProperty"],
    run: ({ jEdit, operands: [name, value] }) => jEdit.setColorProperty(name, value),
  },
  {
    ...GETTER,
    name: "get-color-property",
    summary: "Print a property of the editor as a colour",
    example: "view.style.comment",
    isGlobal: always,
    methods: ["jEdit.getColorProperty"],
    run: (context) =>
      found(context.jEdit.getColorProperty(context.operands[0]), context, "colour", formatColor),
  },
  {
    ...SETTER,
    name: "set-font-property",
    operands: ["NAME", "FAMILY", "SIZE", "STYLE"],
    summary: "Set a font of the editor; STYLE is 0 plain, 1 bold, 2 italic or 3 both",
    example: "print.font Monospaced 12 0",
    flags: GLOBAL_FLAG,
    isGlobal: always,
    methods: ["jEdit.setFontProperty"],
    run({ jEdit, operands: [name, family, size, style] }) {
      jEdit.setFontProperty(name, {
        family,
        size: wholeNumber(size, "SIZE"),
        style: wholeNumber(style, "STYLE"),
      });
    },
  },
  {
    ...GETTER,
    name: "get-font-property",
    summary: "Print a font of the editor, as FAMILY SIZE STYLE",
    example: "print.font",
    isGlobal: always,
    methods: ["jEdit.getFontProperty"],
    run: (context) =>
      found(
        context.jEdit.getFontProperty(context.operands[0]),
        context,
        "font",
        (font) => `${font.family} ${font.size} ${font.style}`,
      ),
  },
];

export default { props: PROPS };
