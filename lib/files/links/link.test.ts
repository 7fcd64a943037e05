import {readFileSync} from "node:fs";
import {afterEach, expect, test, vi} from "vitest";
import {buy, scenarioOf} from "../../../test/support/scenarios.js";
import {funds, parseScenario} from "../../index.js";
import {readLink, writeLink} from "../index.js";

afterEach(() => vi.unstubAllGlobals());
const plain = parseScenario(scenarioOf([buy("2024-01-16", "100000")]));
const copies = ["bcs-intl-bonds", "sber-balanced"].map((basedOn, i) => {
  const fund = {...structuredClone(funds.find(({id}) => id === basedOn)), id: `mine-${i}`, basedOn};
  return {fund, channel: "agent"};
});
copies[1].fund.limits[0].percent[0].percent = "31";
const long = parseScenario({...plain, holdings: copies});

test("copies of funds that are too long for a link go without the parts that they left alone, and open whole", async () => {
  expect(await readLink(await writeLink(long))).toEqual(long);
});

test("such a link of version 1 opens", async () => {
  const {holdings} = await readLink(readFileSync("test/frozen/v1/inheriting-link.txt", "utf8").trim());
  expect(holdings[0].fund.limits).toEqual(copies[0].fund.limits);
  expect(holdings[1].fund.limits[0].percent[0].percent).toBe("31");
});

test("a browser with no compression streams reads and writes the same links, and catches damage", async () => {
  const usual = await writeLink(plain);
  const bomb = `s1=${(await import("node:zlib")).gzipSync(" ".repeat(3e6)).toString("base64url")}`;
  vi.stubGlobal("CompressionStream", undefined);
  expect(await readLink(usual)).toEqual(plain);
  const own = await writeLink(plain);
  const damaged = `${own.slice(0, -9)}${own.at(-9) === "A" ? "B" : "A"}${own.slice(-8)}`;
  await expect(readLink(damaged)).rejects.toMatchObject({problems: [{code: "damaged-link"}]});
  await expect(readLink(bomb)).rejects.toMatchObject({problems: [{code: "unpacked-too-large"}]});
  vi.unstubAllGlobals();
  expect(await readLink(own)).toEqual(plain);
});
