import type { Buffer } from "../../editor/buffer.ts";
import type { JEdit } from "../../editor/jedit.ts";
import { miss, quoted } from "../../errors.ts";
import { formatProperty } from "../../props/properties_file.ts";
import { formatColor, parseBoolean, parseInteger } from "../../props/values.ts";
import { action, type Context, query } from "../command.ts";
import { type Answer, answer } from "../outcome.ts";
import { parsed, text, toggle, wholeNumber } from "../parameters.ts";

interface Scope {
  readonly global?: boolean;
  readonly temporary?: boolean;
}

export const SWITCH = parsed("true|false", parseBoolean, "true or false");
const NEW_NAME = parsed("NAME", (name) => name || null, "a property's name: it is empty");
const NAME_AND_VALUE = { name: NEW_NAME, value: text("VALUE") };

const isGlobal = ({ global, temporary }: Scope): boolean => Boolean(global || temporary);

const GLOBAL_FLAG = { global: toggle("The editor's properties, not the buffer's") };
const GETTER = {
  caret: "ignores",
  operands: { name: text("NAME") },
  flags: GLOBAL_FLAG,
  isGlobal,
} as const;
const SETTER = {
  caret: "ignores",
  flags: { ...GLOBAL_FLAG, temporary: toggle("The editor's, and only until 'jed exit'") },
  isGlobal,
} as const;
const OF_EDITOR = { caret: "ignores", flags: GLOBAL_FLAG, isGlobal: () => true } as const;

const holderOf = ({ jEdit, buffer, args }: Context<Scope>): JEdit | Buffer =>
  isGlobal(args) ? jEdit : buffer;

function get({ jEdit, buffer, args }: Context<Scope>, name: string): string | null {
  return isGlobal(args) ? jEdit.getProperty(name) : buffer.getStringProperty(name);
}

function set(context: Context<Scope & { name: string }>, value: string | null): void {
  const { jEdit, args: { name, temporary } } = context;
  if (temporary) jEdit.setTemporaryProperty(name, value);
  else holderOf(context).setProperty(name, value);
}

function found<T>(
  value: T | null,
  kind: string,
  name: string,
  show: (value: T) => string = String,
): Answer {
  if (value === null) throw miss(`there is no ${kind} ${quoted(name)}; see 'jed props list'`);
  return answer(value, [show(value)]);
}

function list(context: Context<Scope>): Answer {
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
}

const both = (method: string): string[] => [`buffer.${method}`, `jEdit.${method} --global`];

const PROPS = [
  query({
    ...GETTER,
    name: "props get",
    aliases: ["get-property", "get-string-property"],
    summary: "Print a property",
    example: "tabSize app.py",
    methods: [...both("getProperty"), "buffer.getStringProperty"],
    run: (context) => found(get(context, context.args.name), "property", context.args.name),
  }),
  action({
    ...SETTER,
    name: "props set",
    aliases: ["set-property", "set-string-property"],
    operands: NAME_AND_VALUE,
    summary: "Set a property",
    example: "tabSize 2 app.py",
    methods: [...both("setProperty"), "buffer.setStringProperty"],
    run: (context) => set(context, context.args.value),
  }),
  action({
    ...SETTER,
    name: "props unset",
    operands: { name: NEW_NAME },
    summary: "Remove a property, so that the layers below apply",
    example: "tabSize app.py",
    run: (context) => set(context, null),
  }),
  query({
    ...GETTER,
    name: "props list",
    aliases: ["get-properties"],
    operands: {},
    summary: "List the properties in force, as NAME=VALUE",
    example: "--global",
    methods: ["jEdit.getProperties --global"],
    run: list,
  }),
  action({
    ...OF_EDITOR,
    name: "set-temporary-property",
    operands: NAME_AND_VALUE,
    summary: "Set a property of the editor until 'jed exit'",
    example: "release 2.0",
    flags: {},
    methods: ["jEdit.setTemporaryProperty"],
    run: ({ jEdit, args }) => jEdit.setTemporaryProperty(args.name, args.value),
  }),
  query({
    ...GETTER,
    name: "get-boolean-property",
    summary: "Print a property as true or false",
    example: "noTabs app.py",
    methods: both("getBooleanProperty"),
    run: (context) => answer(holderOf(context).getBooleanProperty(context.args.name)),
  }),
  action({
    ...SETTER,
    name: "set-boolean-property",
    operands: { name: NEW_NAME, value: { ...SWITCH, name: "VALUE" } },
    summary: "Set a property to true or false",
    example: "noTabs true app.py",
    methods: both("setBooleanProperty"),
    run: (context) => set(context, String(context.args.value)),
  }),
  query({
    ...GETTER,
    name: "get-integer-property",
    summary: "Print a property as a whole number",
    example: "tabSize app.py",
    methods: both("getIntegerProperty"),
    run(context) {
      const { name } = context.args;
      return found(parseInteger(get(context, name)), "whole number in the property", name);
    },
  }),
  action({
    ...SETTER,
    name: "set-integer-property",
    operands: { name: NEW_NAME, value: parsed("VALUE", parseInteger, "a whole number") },
    summary: "Set a property to a whole number",
    example: "tabSize 2 app.py",
    methods: both("setIntegerProperty"),
    run: (context) => set(context, String(context.args.value)),
  }),
  action({
    ...OF_EDITOR,
    name: "set-color-property",
    operands: NAME_AND_VALUE,
    summary: "Set a property of the editor to a colour",
    example: "view.style.comment '#808080'",
    methods: ["jEdit.setColorProperty"],
    run: ({ jEdit, args }) => jEdit.setColorProperty(args.name, args.value),
  }),
  query({
    ...GETTER,
    ...OF_EDITOR,
    name: "get-color-property",
    summary: "Print a property of the editor as a colour",
    example: "view.style.comment",
    methods: ["jEdit.getColorProperty"],
    run: ({ jEdit, args: { name } }) =>
      found(jEdit.getColorProperty(name), "colour", name, formatColor),
  }),
  action({
    ...OF_EDITOR,
    name: "set-font-property",
    operands: {
      name: NEW_NAME,
      family: text("FAMILY"),
      size: wholeNumber("SIZE"),
      style: wholeNumber("STYLE"),
    },
    summary: "Set a font of the editor; STYLE is 0 plain, 1 bold, 2 italic or 3 both",
    example: "print.font Monospaced 12 0",
    methods: ["jEdit.setFontProperty"],
    run: ({ jEdit, args: { name, family, size, style } }) =>
      jEdit.setFontProperty(name, { family, size, style }),
  }),
  query({
    ...GETTER,
    ...OF_EDITOR,
    name: "get-font-property",
    summary: "Print a font of the editor, as FAMILY SIZE STYLE",
    example: "print.font",
    methods: ["jEdit.getFontProperty"],
    run({ jEdit, args: { name } }) {
      const font = jEdit.getFontProperty(name);
      return found(font, "font", name, ({ family, size, style }) => `${family} ${size} ${style}`);
    },
  }),
];

export default { props: PROPS };
