import {execFileSync} from "node:child_process";
import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {ordersText} from "./orders.js";

const HEAD = "Дата;Операция;Инструмент;Количество;Цена;Сумма";
const file = (...rows: string[]) => new TextEncoder().encode([HEAD, ...rows].join("\n"));

async function run(bytes: Uint8Array, flags: Parameters<typeof ordersText>[1] = {}) {
  const notes: string[] = [];
  const printed = JSON.parse(await ordersText(bytes, flags, (text) => notes.push(text)));
  return {printed, notes: notes.join("\n")};
}
const refusal = (...given: Parameters<typeof run>) => run(...given).then(String, ({message}) => message);

const TWO = file(
  "15.01.2024;Покупка;Альфа;10;100;1000",
  "16.01.2024;Покупка;Бета;5;110;550",
  "17.02.2024;Продажа;Альфа;4;105;420",
);

test("--all gives every instrument, and says that the reading adds up", async () => {
  const {printed, notes} = await run(TWO, {all: true});
  expect(printed).toMatchObject([
    {
      instrument: {name: "Альфа"},
      orders: [
        {type: "buy", amount: "1000"},
        {type: "sell", units: "4"},
      ],
    },
    {instrument: {name: "Бета"}, orders: [{type: "buy", amount: "550"}]},
  ]);
  expect(notes).toContain("the reading adds up (checked amounts against units × price: 3)");
  expect(await refusal(TWO, {all: true, instrument: "Бета"})).toContain("cannot be used with --instrument");
});

test("a mismatch is named with its row and both figures", async () => {
  const {notes} = await run(file("15.01.2024;Покупка;Альфа;10;100;1000", "16.01.2024;Покупка;Альфа;5;100;900"), {
    confirm: true,
  });
  expect(notes).toMatch(/does not add up:\n.*row 3 has an amount of 900, but units × price is 500/);
});

test("each printed instrument is accepted as a shell passes it on", async () => {
  const names = ["Фонд $HOME", "Д'Артаньян `x`!", "-минус", `Очень ${"длинное ".repeat(15)}имя`, 'ОПИФ "Пример"'];
  const bytes = file(
    ...names.map((name, i) => `1${i + 3}.01.2024;Покупка;"${name.replaceAll('"', '""')}";${i + 1};100;${i + 1}00`),
  );
  const choices: string[] = (await refusal(bytes)).match(/^ {2}--instrument.*/gm);
  expect(choices).toHaveLength(names.length);
  for (const [i, choice] of choices.entries()) {
    const passed = execFileSync("sh", ["-c", `printf '%s\\n' ${choice}`], {encoding: "utf8"});
    const instrument = passed.trimEnd().replace(/^--instrument[=\n]/, "");
    expect((await run(bytes, {instrument})).printed).toMatchObject([{amount: `${i + 1}00`}]);
  }
});

test.each([false, true])("a doubt stops the command until it is settled, with --all %s", async (all) => {
  const bytes = file("15.01.2024;Покупка;Альфа;10;100;1000", "16.01.2024;Перепоставка;Альфа;5;100;500");
  expect(await refusal(bytes, {all})).toMatch(/row 3: looks like a deal.*--confirm.*--row 3=sell/s);
  const types = async (flags: object) => {
    const {printed} = await run(bytes, {all, ...flags});
    return (all ? printed[0].orders : printed).map(({type}: {type: string}) => type);
  };
  expect(await types({confirm: true})).toEqual(["buy"]);
  expect(await types({row: ["3=sell"]})).toEqual(["buy", "sell"]);
  expect(await refusal(bytes, {row: ["3=swap"]})).toContain("is not NUMBER=KIND");
});

test("a PDF is told what to ask for", async () => {
  expect(await refusal(new TextEncoder().encode("%PDF-1.7\n\0"))).toMatch(/is a PDF.*Ask your broker.*XLSX/);
});

test("a file of top-ups gives no orders, but one that was not understood is refused", async () => {
  const topUps = readFileSync("test/faults/statements/orders-top-ups-only.csv");
  for (const flags of [{}, {all: true}, {purchases: "negative"}])
    expect(await run(topUps, flags)).toEqual({printed: [], notes: expect.stringContaining("has no purchase")});
  expect(await refusal(file("15.01.2024;Покупка;Альфа;;;много"), {confirm: true})).toContain("that can be read");
});
