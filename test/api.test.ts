import {readFileSync} from "node:fs";
import {describe, expect, test} from "vitest";
import * as analysis from "../lib/analysis/index.js";
import * as inside from "../lib/backoffice/index.js";
import * as catalogue from "../lib/catalogue/index.js";
import * as design from "../lib/design/index.js";
import * as files from "../lib/files/index.js";
import * as core from "../lib/index.js";
import * as notebook from "../lib/notebook/index.js";
import released from "./frozen/api.json";

const entries = {
  fundcost: core,
  "fundcost/analysis": analysis,
  "fundcost/catalogue": catalogue,
  "fundcost/design": design,
  "fundcost/files": files,
  "fundcost/inside": inside,
  "fundcost/notebook": notebook,
};

describe.each(Object.entries(entries))("%s", (entry, exported) => {
  const names = Object.keys(exported);

  test("still exports all that was released", () => {
    expect(names).toEqual(expect.arrayContaining(released[entry] ?? []));
  });

  test("exports nothing that docs/api.md does not describe", () => {
    const docs = readFileSync("docs/api.md", "utf8");
    expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(docs))).toEqual([]);
  });
});
