import {ASSET_FIELDS, readAssets} from "fundcost/inside";
import {expect, test} from "vitest";
import {language} from "./language.js";
import {assetFields, assetKinds, valuing} from "./valuation.js";

test.each(["en", "ru"])("a table may name its columns and kinds as the page does, in %s", (chosen) => {
  language.value = chosen;
  const header = [valuing.kind, ...Object.values(assetFields)].map((label) => label());
  const rows = Object.values(assetKinds).map((label) => [label()]);
  const {assets, unread} = readAssets({name: "", rows: [header, ...rows]}, "USD");
  expect(unread).toEqual([]);
  expect(assets.map(({kind}) => kind)).toEqual(Object.keys(ASSET_FIELDS));
});
