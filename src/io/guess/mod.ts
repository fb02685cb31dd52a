// What only a file in an unknown encoding needs. buffer/load.ts loads it on first use.
export { ANOTHER, detectEncodings } from "./detect.ts";
export { inDoubt } from "./doubt.ts";
