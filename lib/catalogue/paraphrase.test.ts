import fc from "fast-check";
import {expect, test} from "vitest";
import {inventedRow} from "../../test/support/showcase.js";
import {linesOf} from "./rates.js";
import {readFund} from "./read.js";

const pick = <T>(...options: T[]) => fc.constantFrom(...options);
const RUNS = {seed: 26, numRuns: 150};

const term = pick("при сроке владения", "если паи погашаются в срок", "при периоде нахождения паев на счете", "");
const upTo = pick(
  (day) => `до ${day} дней включительно`,
  (day) => `не более ${day} календарных дней`,
  (day) => `менее ${day + 1} дней`,
  (day) => `меньше или равный ${day} дням`,
  (day) => `${day} дней и менее`,
);
const between = pick(
  (low, high) => `${low + 1}–${high} дней`,
  (low, high) => `свыше ${low}, но не более ${high} дней`,
  (low, high) => `от ${low + 1} (включительно) до ${high + 1} дней (не включительно)`,
  (low, high) => `с ${low + 1}-го по ${high}-й день`,
);
const beyond = pick(
  (day) => `более ${day} дней`,
  (day) => `${day + 1} дней и более`,
  (day) => `не менее ${day + 1} дн.`,
  (day) => `по истечении ${day} дней со дня покупки`,
);
const who = pick(
  "",
  ", для физических лиц",
  " (для всех, кроме профучастников / УК)",
  ", при подаче заявки УК или агенту",
);
const none = pick("не взимается", "0%", "не устанавливается", "отсутствует");
const layout = pick(
  (rate, when) => `${rate} — ${when}`,
  (rate, when) => `${when}: ${rate}`,
  (rate, when) => `Скидка ${rate} ${when}`,
);
const other = fc
  .tuple(
    pick("не взимается", "0,25%"),
    pick("при подаче заявки", "если заявка подана", "при погашении паев"),
    pick("маркет-мейкером", "страховщиком", "юридическим лицом", "наследником", "доверительным управляющим"),
    pick("", ", действующим от имени клиента", " по договору обслуживания", " в течение 3 рабочих дней"),
  )
  .map(([rate, how, party, detail]) => `${rate} — ${how} ${party}${detail}`);
const unclear = pick("0% — для ветеранов", "по тарифу агента", "1% — до 9 рабочих дней", "Примечание:");
const further = pick("0,7% — через Личный кабинет", "0,9% — по почте", "3% — при подаче заявки до 01.01.2020");

const cell = fc
  .record({
    term,
    upTo,
    between,
    beyond,
    who,
    none,
    layout,
    low: fc.integer({min: 10, max: 400}),
    span: fc.integer({min: 10, max: 900}),
    others: fc.array(other, {maxLength: 3}),
    bullet: pick("• ", "- ", ""),
  })
  .chain((it) => {
    const high = it.low + it.span;
    const rungs = [
      ["2,5%", it.upTo(it.low)],
      ["1 процент", it.between(it.low, high)],
      [it.none, it.beyond(high)],
    ].map(([rate, bound]) => it.layout(rate, `${it.term} ${bound}${it.who}`.trim()));
    const lines = [...rungs, ...it.others].map((line) => it.bullet + line);
    const expected = [`0:2.5`, `${it.low + 1}:1`, `${high + 1}:0`];
    return fc.shuffledSubarray(lines, {minLength: lines.length}).map((shuffled) => ({lines: shuffled, expected}));
  });

test("a discount reads the same however it is worded and ordered", () => {
  fc.assert(
    fc.property(cell, ({lines, expected}) => {
      const {fund} = readFund(inventedRow({exit: lines.join("\n")}), "2026-06-30");
      expect(fund?.channels[0].exit.tiers.map(({from, percent}) => `${from}:${percent}`)).toEqual(expected);
    }),
    RUNS,
  );
});

test("every line is the source of a rate, or set aside, or unread", () => {
  const extras = fc.array(fc.oneof(unclear, further, other), {maxLength: 3});
  const fee = pick("2%", "3% — до 01.05.2025\n1% — с 01.05.2025", "1%\n2%", "1%\nпо тарифу");
  fc.assert(
    fc.property(cell, extras, fee, pick("Открытый", "Биржевой"), ({lines}, more, fee, type) => {
      const exit = [...more, ...lines].join("\n");
      const entry = readFund(inventedRow({exit, fee, type}), "2026-06-30");
      const shown = [...Object.values(entry.sources).flat(), ...entry.unread];
      const aside = entry.aside.map(({text}) => text);
      expect([...shown, ...aside]).toEqual(expect.arrayContaining([...linesOf(exit), ...linesOf(fee)]));
      expect(aside.filter((text) => shown.includes(text))).toEqual([]);
    }),
    RUNS,
  );
});
