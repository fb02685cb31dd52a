// Checks that give untrusted JSON a type. Zod and its kin take longer to load than jed takes to run.

/** Returns the value as a T, or throws a ShapeError that names `place`. */
export type Shape<T> = (value: unknown, place: string) => T;

export class ShapeError extends Error {
  constructor(place: string, wanted: string) {
    super(`${place} must be ${wanted}`);
  }
}

function where<T>(wanted: string, test: (value: unknown) => boolean): Shape<T> {
  return (value, place) => {
    if (test(value)) return value as T;
    throw new ShapeError(place, wanted);
  };
}

export const string: Shape<string> = where("a string", (value) => typeof value === "string");
export const flag: Shape<boolean> = where("true or false", (value) => typeof value === "boolean");
export const list: Shape<unknown[]> = where("a list", Array.isArray);

export const natural: Shape<number> = where(
  "a whole number",
  (value) => Number.isSafeInteger(value) && (value as number) >= 0,
);

const object: Shape<Record<string, unknown>> = where(
  "an object",
  (value) => typeof value === "object" && value !== null && !Array.isArray(value),
);

export const matching = (pattern: RegExp, wanted: string): Shape<string> =>
  where(wanted, (value) => typeof value === "string" && pattern.test(value));

export const oneOf = <const T>(...choices: T[]): Shape<T> =>
  where(`one of ${choices.join(", ")}`, (value) => choices.includes(value as T));

export const optional = <T>(shape: Shape<T>): Shape<T | undefined> => (value, place) =>
  value === undefined ? undefined : shape(value, place);

export const nullable = <T>(shape: Shape<T>): Shape<T | null> => (value, place) =>
  value === null ? null : shape(value, place);

export const listOf = <T>(shape: Shape<T>): Shape<T[]> => (value, place) =>
  list(value, place).map((item, index) => shape(item, `${place}[${index}]`));

export const record = <T>(shape: Shape<T>): Shape<Record<string, T>> => (value, place) =>
  Object.fromEntries(
    Object.entries(object(value, place)).map((
      [key, item],
    ) => [key, shape(item, `${place}.${key}`)]),
  );

type Fields<S> = { [K in keyof S]: S[K] extends Shape<infer T> ? T : never };
type Absent<T> = { [K in keyof T]: undefined extends T[K] ? K : never }[keyof T];
type Shaped<S> = Omit<Fields<S>, Absent<Fields<S>>> & Partial<Pick<Fields<S>, Absent<Fields<S>>>>;

/** An object with these fields. Others are dropped. */
export function shaped<S extends Record<string, Shape<unknown>>>(fields: S): Shape<Shaped<S>> {
  return (value, place) => {
    const source = object(value, place);
    const result: Record<string, unknown> = {};
    for (const key in fields) {
      const field = fields[key](source[key], `${place}.${key}`);
      if (field !== undefined) result[key] = field;
    }
    return result as Shaped<S>;
  };
}
