import examples from "../../../data/examples/fund-events.json";
import {record, validate} from "../../basics/validate.js";
import {CASES} from "./schema.js";

/** A worked input for each calculator of a fund's start and end. The sums are illustrative. */
export const exampleCases = () => validate(record(CASES), examples);
