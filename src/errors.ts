/** A failure with a cause that the user can act on. Its message names the way out. */
export class JedError extends Error {
  /** 1: nothing matched. 2: bad usage or input. 3: a file or its state. */
  readonly exitCode: 1 | 2 | 3;

  /** Makes an error that the command line reports with `exitCode`. */
  constructor(message: string, exitCode: 1 | 2 | 3) {
    super(message);
    this.name = "JedError";
    this.exitCode = exitCode;
  }
}

/** The miss that `--allow-none` covers: what was looked for is not there at all. */
export class NoMatch extends JedError {
  constructor(message: string) {
    super(message, 1);
  }
}

/** A command does not apply to this kind of file. In a walk, that is only a miss. */
export class Unsupported extends JedError {
  constructor(message: string) {
    super(message, 2);
  }
}

/** An unmet check that ends a whole batch, where a miss would leave out just one file. */
export class Veto extends JedError {
  constructor(message: string) {
    super(message, 1);
  }
}

/** A failure that leaves out just one file of a batch. */
export const isMiss = (error: JedError): boolean =>
  error.exitCode === 1 && !(error instanceof Veto);

export const miss = (message: string): JedError => new JedError(message, 1);
export const badInput = (message: string): JedError => new JedError(message, 2);
export const badState = (message: string): JedError => new JedError(message, 3);

/** The cause of any thrown value, without the call that Deno appends to system errors. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const system = /^(.*?) \(os error \d+\)/s.exec(message);
  return system ? system[1].toLowerCase() : message;
}

/** Any thrown value as a JedError, with `place` before its message. */
export function asJedError(error: unknown, place = ""): JedError {
  if (error instanceof JedError) {
    error.message = place + error.message;
    return error;
  }

  const message = causeOf(error);
  if (/Invalid string length|allocation failed/i.test(message)) {
    return badInput(`${place}this needs over 500 million characters at once; work on fewer lines`);
  }
  const isSystem = error instanceof Error && /\(os error \d+\)/.test(error.message);
  return new JedError(place + message, isSystem ? 3 : 2);
}

/** Throws unless `value` is a whole number from `least` to `most`. */
export function checkRange(name: string, value: number, most: number, least = 0): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new RangeError(`${name} ${value} is out of range: it must be from ${least} to ${most}`);
}

export const count = (n: number, noun: string, plural = `${noun}s`): string =>
  `${n} ${n === 1 ? noun : plural}`;

/** A user's text as it is shown inside a one-line message. */
export function quoted(text: string): string {
  const short = text.length > 80 ? `${text.slice(0, 77)}...` : text;
  return `'${short.replaceAll("\n", "\\n")}'`;
}
