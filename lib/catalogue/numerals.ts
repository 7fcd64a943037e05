/** The stem of each numeral in any case, as a cardinal and as an ordinal. */
const STEMS: [value: number, cardinal: string, ordinal?: string][] = [
  [0, "н[оу]л[ьяю]"],
  [1, "один|одн(?:а|о|у|ой|ого|ому|им|ом)", "перв"],
  [1.5, "полтор[аы]|полутора"],
  [2, "дв(?:а|е|ух|ум|умя)", "втор"],
  [3, "тр(?:и|ех|ем|емя)", "треть?"],
  [4, "четыр(?:е|ех|ем|ьмя)", "четверт"],
  [7, "сем(?:ь|и|ью)", "седьм"],
  [8, "вос(?:емь|ьми|емью)", "восьм"],
  [40, "сорока?", "сороков"],
  [50, "пят[ьи]десят[иь]?ю?", "пятидесят"],
  [60, "шест[ьи]десят[иь]?ю?", "шестидесят"],
  [70, "сем[ьи]десят[иь]?ю?", "семидесят"],
  [80, "вос(?:емь|ьми)десят[иь]?ю?", "восьмидесят"],
  [90, "девяност[оа]", "девяност"],
  [100, "ст[оа]", "сот"],
  [200, "двести|дву[хм]с(?:от|там)"],
  [300, "триста|тре[хм]с(?:от|там)"],
  [400, "четыреста|четыре[хм]с(?:от|там)"],
  [500, "пят[ьи]с(?:от|там)"],
  [600, "шест[ьи]с(?:от|там)"],
  [700, "сем[ьи]с(?:от|там)"],
  [800, "вос(?:емь|ьми)с(?:от|там)"],
  [900, "девят[ьи]с(?:от|там)"],
  [1e3, "тысяч(?:а|и|у|е|ей|ам)?"],
  [1e6, "миллион(?:а|у|ов|ам)?"],
  [1e9, "миллиард(?:а|у|ов|ам)?"],
];
const TEENS = "один две три четыр пят шест сем восем девят".split(" ").map((start, i) => [`${start}надцат`, 11 + i]);
const REGULAR = {пят: 5, шест: 6, девят: 9, десят: 10, двадцат: 20, тридцат: 30, ...Object.fromEntries(TEENS)};
for (const [stem, value] of Object.entries<number>(REGULAR)) STEMS.push([value, `${stem}(?:ь|и|ью)`, stem]);

const WORDS = STEMS.flatMap(([value, cardinal, ordinal]) => [
  {value, isOrdinal: false, form: new RegExp(`^(?:${cardinal})$`, "i")},
  ...(ordinal ? [{value, isOrdinal: true, form: new RegExp(`^${ordinal}(?:[ыои]й|[ое]го|[ое]му?)$`, "i")}] : []),
]);
const ANY = new RegExp(`^(?:${STEMS.flatMap(([, ...forms]) => forms).join("|")})`, "i");
const MOST_WORDS = 12;

export interface Numeral {
  readonly value: number;
  readonly isOrdinal: boolean;
  readonly length: number;
}

/** The number in words with which a text starts: «трехсот шестидесяти пяти». */
export function numeralAt(text: string): Numeral | undefined {
  if (!ANY.test(text)) return undefined;
  let [total, group, room] = [0, 0, Infinity];
  let found: Numeral | undefined;
  for (const part of text.split(" ", MOST_WORDS)) {
    const word = /^[а-я]*/i.exec(part)?.[0] ?? "";
    const {value, isOrdinal = false} = WORDS.find(({form}) => form.test(word)) ?? {};
    if (value === undefined || (value < 1e3 && value >= room)) break;
    if (value >= 1e3) [total, group, room] = [total + (group || 1) * value, 0, 1e3];
    else [group, room] = [group + value, value >= 100 ? 100 : value >= 20 ? 10 : 0];
    found = {value: total + group, isOrdinal, length: (found ? found.length + 1 : 0) + word.length};
    if (isOrdinal || word !== part) break;
  }
  return found;
}
