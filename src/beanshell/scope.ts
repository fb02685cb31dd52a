// Where a macro's variables and methods live.
import { badInput } from "../errors.ts";
import { assignable, cost } from "./conversions.ts";
import { cheapest } from "./signatures.ts";
import { Scripted, typeName, type Value } from "./values.ts";

export interface Slot {
  /** Null for a loose variable. */
  readonly type: string | null;
  readonly isFinal?: boolean;
  value: Value;
}

/** A method that a macro has defined. */
export interface Closure {
  readonly types: readonly (string | null)[];
  call(args: Value[]): Value;
}

/** A typed parameter that fits beats a loose one. */
const LOOSE_COST = 1000;

function costOfCall({ types }: Closure, args: readonly Value[]): number {
  if (types.length !== args.length) return Infinity;
  return types.reduce((sum, type, at) => sum + (type ? cost(args[at], type) : LOOSE_COST), 0);
}

export const describeCall = (name: string, args: readonly Value[]): string =>
  `${name}(${args.map(typeName).join(", ")})`;

/** The names of a script, a call or a block. It is also the object that `this` stands for. */
export class Scope extends Scripted {
  /** The nearest scope that is no block. Loose variables and methods are made there. */
  readonly owner: Scope;
  /** Calls of listeners, which wait until the edit that they hear of is done. One list a run. */
  readonly deferred: (() => void)[];
  #slots: Map<string, Slot> | undefined;
  #methods: Map<string, Closure[]> | undefined;

  constructor(readonly parent: Scope | null, isBlock = false) {
    super();
    this.owner = isBlock ? parent!.owner : this;
    this.deferred = parent?.deferred ?? [];
  }

  get global(): Scope {
    return this.parent?.global ?? this;
  }

  ownSlot(name: string): Slot | undefined {
    return this.#slots?.get(name);
  }

  slot(name: string): Slot | undefined {
    return this.ownSlot(name) ?? this.parent?.slot(name);
  }

  declare(name: string, slot: Slot): void {
    this.#slots ??= new Map();
    this.#slots.set(name, slot);
  }

  /** Makes a loose variable here. */
  set(name: string, value: Value): void {
    this.declare(name, { type: null, value });
  }

  /** Sets the variable that `slot` is, or makes a loose one. Returns what it then holds. */
  assign(name: string, value: Value, slot: Slot | undefined): Value {
    if (!slot) {
      this.owner.set(name, value);
      return value;
    }
    if (slot.isFinal) throw badInput(`${name} is final, so it cannot be set again`);
    slot.value = assignable(value, slot.type);
    return slot.value;
  }

  unset(name: string): void {
    if (!this.#slots?.delete(name)) this.parent?.unset(name);
  }

  /** It hides an earlier method with the same parameters. */
  define(name: string, method: Closure): void {
    this.#methods ??= new Map();
    this.#methods.set(name, [method, ...this.#methods.get(name) ?? []]);
  }

  method(name: string, args: readonly Value[]): Closure | undefined {
    const own = this.#methods?.get(name);
    return (own && cheapest(own, (one) => costOfCall(one, args))) ??
      this.parent?.method(name, args);
  }

  has(name: string): boolean {
    return this.#methods?.has(name) ?? false;
  }

  call(name: string, args: Value[]): Value {
    const method = this.method(name, args);
    if (!method) throw badInput(`this object has no method ${describeCall(name, args)}`);
    return method.call(args);
  }
}
