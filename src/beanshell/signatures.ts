// How jed's classes are described to macros. Nothing else is within a macro's reach.
//
// A member's key is its Java signature, such as "int indexOf(String, int?)". A parameter's type
// may end in `?` (optional), `|null` (may be null) or `...` (the rest); `Array` is any array.
// A key with no parentheses is a field. The function gets and returns plain values: a string for
// a char, a number for a double, an array for an array, and an object's state for the object.
// Only `Object` and `Array` stay as the macro has them. A `Variable` result may be void.
import { convert, cost } from "./conversions.ts";
import {
  type Behaviour,
  box,
  Instance,
  isPrimitiveType,
  JavaArray,
  type JavaClass,
  JavaException,
  type Members,
  numberOf,
  type Primitive,
  show,
  unbox,
  type Value,
} from "./values.ts";

export type Methods<State> = Record<string, (state: State, ...args: never[]) => unknown>;

export interface Description<State> extends Behaviour<State> {
  readonly extends?: JavaClass;
  readonly implements?: readonly string[];
  readonly methods?: Methods<State>;
  readonly statics?: Members;
  readonly constants?: JavaClass["constants"];
}

export const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);
export const withoutPackage = (name: string): string => name.replace(/^(?:[a-z]\w*\.)+/, "");

export function javaClass<State>(fullName: string, description: Description<State>): JavaClass {
  const { extends: parent, implements: interfaces = [], statics = {}, constants = {} } =
    description;
  const name = withoutPackage(fullName);
  return {
    ...parent,
    ...description as Behaviour<unknown>,
    name,
    fullName,
    types: [name, ...interfaces, ...parent?.types ?? ["Object"]],
    methods: { ...parent?.methods, ...description.methods },
    statics,
    constants,
  };
}

/** A signature whose name the compiler checks against a class. */
type SignatureOf<Target> = `${string} ${keyof Target & string}(${string})`;

const nameIn = (signature: string): string => /(\w+)(?:\(|$)/.exec(signature)![1];

const callByName = (target: object, signature: string, args: unknown[]): unknown =>
  Reflect.apply(Reflect.get(target, nameIn(signature)), target, args);

/** Methods that call the state's own method of the same name. */
export function forwarded<State extends object>(signatures: SignatureOf<State>[]): Methods<State> {
  return Object.fromEntries(
    signatures.map((one) => [one, (state, ...args) => callByName(state, one, args)]),
  );
}

/** Static methods that call the target's method of the same name. */
export function forwardedTo<Target extends object>(
  target: Target,
  signatures: SignatureOf<Target>[],
): Members {
  return Object.fromEntries(
    signatures.map((one) => [one, (...args) => callByName(target, one, args)]),
  );
}

/** Members that only matter to a window or to other threads. */
export const harmless = (...signatures: string[]): Record<string, () => void> =>
  Object.fromEntries(signatures.map((one) => [`void ${one}`, () => {}]));

export interface Overload {
  readonly signature: string;
  readonly returns: string;
  readonly types: readonly string[];
  readonly nullable: readonly boolean[];
  readonly required: number;
  readonly hasRest: boolean;
  readonly run: Members[string];
}

function overloadOf(signature: string, run: Members[string]): Overload {
  const parameters = /\((.+)\)/.exec(signature)?.[1].split(", ") ?? [];
  return {
    signature,
    returns: signature.split(/[ (]/)[0],
    types: parameters.map((one) => one.replace(/\|null|\?|\.\.\./g, "")),
    nullable: parameters.map((one) => /^Object\b(?!\[)|\|null/.test(one)),
    required: parameters.filter((one) => !/[?.]$/.test(one)).length,
    hasRest: signature.endsWith("...)"),
    run,
  };
}

/** Signatures are read when a class is first used, since most never are. */
const indexes = new WeakMap<Members, Map<string, Overload[]>>();

/** The methods with a name; or, for `.name`, the field. */
export function overloads(members: Members, name: string): readonly Overload[] {
  if (!indexes.has(members)) {
    const all = Object.entries(members).map(([signature, run]) => overloadOf(signature, run));
    const key = ({ signature }: Overload): string =>
      (signature.endsWith(")") ? "" : ".") + nameIn(signature);
    indexes.set(members, Map.groupBy(all, key));
  }
  return indexes.get(members)!.get(name) ?? [];
}

/** The candidate that costs least, and the first of equals. */
export function cheapest<Candidate>(
  candidates: readonly Candidate[],
  costOf: (candidate: Candidate) => number,
): Candidate | undefined {
  let best: Candidate | undefined;
  let lowest = Infinity;
  for (const candidate of candidates) {
    const price = costOf(candidate);
    if (price >= lowest) continue;
    best = candidate;
    lowest = price;
  }
  return best;
}

/** The arguments, with an array that stands for the rest spread out. */
function spread({ hasRest, types }: Overload, args: readonly Value[]): readonly Value[] {
  const last = args.at(-1);
  const isPacked = hasRest && args.length === types.length && last instanceof JavaArray &&
    !isPrimitiveType(last.element);
  return isPacked ? [...args.slice(0, -1), ...last.items] : args;
}

export function costOfCall(overload: Overload, given: readonly Value[]): number {
  const { types, required, hasRest } = overload;
  const args = spread(overload, given);
  if (args.length < required || (args.length > types.length && !hasRest)) return Infinity;

  let total = hasRest ? 1000 : 0;
  for (const [at, value] of args.entries()) total += cost(value, types[at] ?? types.at(-1));
  return total;
}

function toPlain(value: Value, type: string): unknown {
  if (value === null || type === "Object" || type === "Array") return box(value);
  if (type === "String" || type === "CharSequence" || type === "char") return show(value);
  if (type === "boolean") return unbox(value);
  if (type === "long") return convert(unbox(value) as Primitive, type);
  if (isPrimitiveType(type)) return numberOf(unbox(value) as Primitive);
  if (value instanceof JavaArray) return value.items.map((one) => toPlain(one, type.slice(0, -2)));
  return value instanceof Instance ? value.state : value;
}

/** The arguments as the overload's function takes them. */
export function plainArguments(overload: Overload, given: readonly Value[]): unknown[] {
  return spread(overload, given).map((value, index) => {
    const at = Math.min(index, overload.types.length - 1);
    if (value !== null || overload.nullable[at]) return toPlain(value, overload.types[at]);
    const problem = `argument ${index + 1} of ${nameIn(overload.signature)} is null`;
    throw new JavaException("NullPointerException", problem);
  });
}
