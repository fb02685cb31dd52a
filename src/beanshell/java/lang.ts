// Object, Class, System, the exceptions, and BeanShell's own commands.
import type { View } from "../../editor/view.ts";
import { badInput } from "../../errors.ts";
import { isWindows, parentOf } from "../../io/paths.ts";
import { environment } from "../../io/system.ts";
import { tell } from "../../io/terminal.ts";
import { assignable } from "../conversions.ts";
import { Scope } from "../scope.ts";
import { harmless, javaClass, withoutPackage } from "../signatures.ts";
import {
  box,
  checkSpan,
  compare,
  equal,
  hash,
  Instance,
  isPrimitive,
  JavaArray,
  type JavaClass,
  JavaException,
  show,
  typeName,
  unbox,
  type Value,
} from "../values.ts";
import { format } from "./format.ts";

/** The run of a macro, as seen from one of its scopes. */
export interface Host {
  readonly view: View;
  readonly scope: Scope;
  readonly complaints: string[];
  evaluate(code: string, scope: Scope): Value;
  source(path: string, scope: Scope): Value;
}

export const PATH_SEPARATOR: string = isWindows ? ";" : ":";
export const LINE_SEPARATOR: string = isWindows ? "\r\n" : "\n";
export const FILE_SEPARATOR: string = isWindows ? "\\" : "/";

const className = (value: Value): string =>
  value instanceof Instance ? value.type.fullName : `java.lang.${typeName(box(value))}`;

/** Its methods take the value itself, since every value has them. */
export const OBJECT: JavaClass = javaClass<Value>("java.lang.Object", {
  statics: { "new()": () => ({}) },
  methods: {
    "String toString()": show,
    "boolean equals(Object)": equal,
    "int hashCode()": hash,
    "int compareTo(Object)": compare,
    "Class getClass()": className,
  },
});

const CLASS = javaClass<string>("java.lang.Class", {
  show: (name) => `class ${name}`,
  methods: {
    "String getName()": (name) => name,
    "String getSimpleName()": (name) => name.split(".").at(-1),
    "boolean isArray()": (name) => name.endsWith("[]"),
  },
});

/** What `this.namespace` and `BeanShell.getNameSpace()` can do. */
export const NAMESPACE: JavaClass = javaClass<Scope>("bsh.NameSpace", {
  methods: {
    "Variable getVariable(String)": (scope, name: string) => scope.slot(name)?.value,
    "void setVariable(String, Object, boolean?)": (scope, name: string, value: Value) =>
      scope.assign(name, isPrimitive(unbox(value)) ? unbox(value) : value, scope.ownSlot(name)),
    "void unsetVariable(String)": (scope, name: string) => scope.unset(name),
  },
});

const ARRAY = javaClass<JavaArray>("java.lang.Array", {
  methods: {
    "int length": ({ items }) => items.length,
    "Array clone()": ({ element, items }) => new JavaArray(element, items.slice()),
  },
});

/** Both streams go to stderr, since stdout carries the session down a pipeline. */
const PRINT_STREAM = javaClass<null>("java.io.PrintStream", {
  methods: {
    ...harmless("flush()"),
    "void println(Object?)": (_, value: Value = "") => tell(show(value)),
    "void print(Object)": (_, value: Value) => tell(show(value).replace(/\n$/, "")),
    "void printf(String, Object...)": (_, template: string, ...values: Value[]) =>
      tell(format(template, values).trimEnd()),
  },
});

function systemProperty(name: string): string | undefined {
  const systems: Record<string, string> = {
    darwin: "Mac OS X",
    windows: "Windows",
    linux: "Linux",
  };
  const properties = new Map(Object.entries<() => string | undefined>({
    "line.separator": () => LINE_SEPARATOR,
    "file.separator": () => FILE_SEPARATOR,
    "path.separator": () => PATH_SEPARATOR,
    "java.class.path": () => environment("CLASSPATH") ?? "",
    "file.encoding": () => "UTF-8",
    "os.name": () => systems[Deno.build.os] ?? Deno.build.os,
    "user.dir": () => Deno.cwd(),
    "user.home": () => environment("HOME") ?? environment("USERPROFILE"),
    "user.name": () => environment("USER") ?? environment("USERNAME"),
    "java.io.tmpdir": () => environment("TMPDIR") ?? environment("TEMP") ?? "/tmp",
  }));
  return properties.get(name)?.();
}

function copyItems(from: JavaArray, start: number, to: JavaArray, at: number, count: number): void {
  checkSpan(start, start + count, from.items.length, "Array");
  checkSpan(at, at + count, to.items.length, "Array");
  for (const [index, item] of from.items.slice(start, start + count).entries()) {
    to.items[at + index] = assignable(item, to.element);
  }
}

const SYSTEM = javaClass("java.lang.System", {
  constants: { out: new Instance(PRINT_STREAM, null), err: new Instance(PRINT_STREAM, null) },
  statics: {
    ...harmless("gc()"),
    "String getProperty(String, String|null?)": (name: string, fallback?: string) =>
      systemProperty(name) ?? fallback,
    "String getenv(String)": environment,
    "String lineSeparator()": () => LINE_SEPARATOR,
    "long currentTimeMillis()": () => Date.now(),
    "long nanoTime()": () => Math.round(performance.now() * 1e6),
    "void arraycopy(Array, int, Array, int, int)": copyItems,
  },
});

/** Each exception is listed after the one that it extends. */
const SUBCLASSES: Record<string, string[]> = {
  Throwable: ["java.lang.Exception", "java.lang.Error"],
  Exception: [
    "java.lang.RuntimeException",
    "java.lang.InterruptedException",
    "java.io.IOException",
    "java.text.ParseException",
  ],
  IOException: ["java.io.FileNotFoundException", "java.io.UnsupportedEncodingException"],
  RuntimeException: [
    "java.lang.ArithmeticException",
    "java.lang.ClassCastException",
    "java.lang.IllegalArgumentException",
    "java.lang.IllegalStateException",
    "java.lang.IndexOutOfBoundsException",
    "java.lang.NegativeArraySizeException",
    "java.lang.NullPointerException",
    "java.lang.UnsupportedOperationException",
    "java.util.ConcurrentModificationException",
    "java.util.EmptyStackException",
    "java.util.NoSuchElementException",
  ],
  IllegalArgumentException: [
    "java.lang.NumberFormatException",
    "java.util.IllegalFormatException",
    "java.util.regex.PatternSyntaxException",
  ],
  NoSuchElementException: ["java.util.InputMismatchException"],
  IndexOutOfBoundsException: [
    "java.lang.ArrayIndexOutOfBoundsException",
    "java.lang.StringIndexOutOfBoundsException",
  ],
};

function exceptionClasses(fullName: string, parent?: JavaClass): JavaClass[] {
  const name = withoutPackage(fullName);
  const type = javaClass<JavaException>(fullName, {
    extends: parent,
    show: ({ detail }) => detail === null ? fullName : `${fullName}: ${detail}`,
    statics: {
      "new(String|null?, Object?)": (detail: string | null = null, origin?: Value) =>
        new JavaException(name, detail, origin),
      "new(Object)": (origin: Value) => new JavaException(name, show(origin), origin),
    },
    methods: parent ? {} : {
      "String getMessage()": ({ detail }) => detail,
      "String getLocalizedMessage()": ({ detail }) => detail,
      "Object getCause()": ({ origin }) => origin,
      "void printStackTrace()": ({ message }) => tell(message),
    },
  });
  return [type, ...(SUBCLASSES[name] ?? []).flatMap((child) => exceptionClasses(child, type))];
}

/** What a macro calls with no object before it. */
export const COMMANDS: JavaClass = javaClass<Host>("bsh.BeanShell", {
  methods: {
    ...harmless("setAccessibility(boolean)", "setStrictJava(boolean)"),
    "Object source(String)": (host, path: string) => host.source(path, host.scope.owner),
    "Object eval(String)": (host, code: string) => host.evaluate(code, host.scope) ?? null,
    "void unset(String)": (host, name: string) => host.scope.unset(name.replace(/^global\./, "")),
    "void print(Object)": (_, value: Value) => tell(show(value)),
    "void error(Object)": (_, value: Value) => tell(`error: ${show(value)}`),
    "String dirname(String)": (_, path: string) => parentOf(path),
    "Object object()": (host) => new Scope(host.scope),
    "void exec(String)": () => {
      throw badInput("a BeanShell macro runs no programs in jed; use jed's filter command");
    },
  },
});

export const LANG_CLASSES: readonly JavaClass[] = [
  OBJECT,
  CLASS,
  ARRAY,
  SYSTEM,
  PRINT_STREAM,
  ...exceptionClasses("java.lang.Throwable"),
];
