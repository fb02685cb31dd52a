// Version 5 makes `assert` asynchronous, so a missing `await` would pass in silence.
import * as fc from "npm:fast-check@4.11.1";
import { SEED } from "./support.ts";

fc.configureGlobal({ seed: SEED });

export default fc;
