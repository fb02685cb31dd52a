// The fields of a session in which one call tells the next what it needs to know.
import { optional, record, string } from "../shape.ts";

export const HANDOVER_FIELDS = {
  registers: optional(record(string)),
  origin: optional(string),
};
