import {type Fund, getFund} from "fundcost";
import {compareVariants, parseClients, withLever} from "fundcost/design";
import {expect, test} from "vitest";
import {fill} from "../../../../i18n/language.js";
import {newsOf} from "./news.js";

const baseline = getFund("sber-balanced");
const channel = baseline.channels[0]?.id;
const fee = (percent: string) => withLever(baseline, "manager", percent);
const exclusive = structuredClone(baseline);
for (const {minimum} of exclusive.channels) minimum.amounts.RUB = {first: "100000", later: "1500"};

function headline(funds: Record<string, Fund>, more = {}): string {
  const segments = [
    {count: 5800, amount: "50000", months: 12, channel},
    {count: 1, amount: "500000", months: 12, channel},
  ];
  const clients = parseClients({start: "2026-03-03", years: 2, segments, ...more});
  const variants = Object.entries(funds).map(([name, fund]) => ({name, fund, original: baseline}));
  const study = {baseline, variants, clients, announced: clients.start};
  return newsOf({...study, illustrative: false, comparison: compareVariants(study)})
    .map(({text, values}) => fill(text, values))
    .join(" ");
}

test.each([
  [{A: baseline}, {}, /^With these clients, Sber Balanced would earn its manager ₽[\d,]+ over 2 years\.$/],
  [{A: fee("1")}, {}, /^“A” earns the manager .* It is cheaper for 5,801 clients\.$/],
  [{A: fee("4")}, {}, /^“A” is dearer for 5,801 clients\. It earns/],
  [{A: fee("20")}, {}, /^“A” is above a legal cap\. “A” is dearer/],
  [{A: fee("1")}, {fixedCost: "1000000000"}, /^“A” does not cover the fixed cost/],
  [{A: fee("4"), B: exclusive}, {}, /^“B” shuts out 5,800 clients\. “A” is dearer .* “A” earns most/],
  [{A: baseline, B: fee("1")}, {}, /^“B” loses revenue.* No variant earns more than the baseline/],
  [
    {A: {...baseline, channels: [...baseline.channels, {...baseline.channels[0], id: "new"}]}},
    {},
    /No segment uses the new channel of “A”/,
  ],
])("the headline tells the worst news first: case %#", (funds, more, expected) => {
  expect(headline(funds, more)).toMatch(expected);
});
