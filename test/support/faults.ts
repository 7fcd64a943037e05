import {readFileSync} from "node:fs";

/** A scenario on which an earlier release gave a wrong answer. */
export const fault = (name) => JSON.parse(readFileSync(`test/faults/scenarios/${name}.json`, "utf8"));
