import {writeWorkbook} from "../../lib/files/index.js";

const NONE = "не предусмотрено";
export const HEADINGS = {
  number: "Номер правил доверительного управления",
  name: "Наименование фонда",
  isin: "ISIN",
  type: "Тип фонда",
  status: "Статус",
  manager: "Наименование управляющей компании",
  rulesDate: "Дата редакции правил",
  benchmark: "Индекс или индикатор",
  fee: "Вознаграждение управляющей компании",
  success: "Вознаграждение за успех",
  depositary: "Вознаграждение инфраструктуры",
  expenses: "Максимальный размер расходов",
  payouts: "Право на получение дохода",
  period: "Периодичность выплаты дохода",
  entry: "Надбавки",
  exit: "Скидки",
};
type Row = Record<keyof typeof HEADINGS, string>;

const bullets = (...lines: string[]) => lines.map((line) => `• ${line}`).join("\n");

/** An invented fund's row: open-ended, with no premium or discount, but for `changes`. */
export const inventedRow = (changes: Partial<Row> = {}): Row => ({
  number: "9000",
  name: "ОПИФ «Образец»",
  isin: "-",
  type: "Открытый",
  status: "Сформирован",
  manager: "ООО «УК Пример»",
  rulesDate: "2026-02-10",
  benchmark: NONE,
  fee: "2% от СЧА",
  success: NONE,
  depositary: "не более 0,2% от СЧА",
  expenses: "0,3% от СЧА",
  payouts: NONE,
  period: NONE,
  entry: NONE,
  exit: NONE,
  ...changes,
});

const SHARES = "Индекс акций «Пример»";
const OTHER = "АО «УК Выдумка»";
const FUNDS: Partial<Row>[] = [
  {
    name: "ОПИФ «Ольха – Акции»",
    isin: "RU000TEST011",
    benchmark: SHARES,
    fee: "3,3% от СЧА",
    entry: bullets(
      "1,2% — при подаче заявки УК на сумму менее 250 тыс. руб.",
      "не взимается — при подаче заявки УК на сумму от 250 тыс. руб.",
      "1,3% — при обращении к агенту",
    ),
    exit: bullets(
      "2,2% — при сроке владения до 200 дней",
      "1,1% — при сроке владения 201–400 дней",
      "не взимается — при сроке владения более 400 дней",
      "не взимается — для номинальных держателей",
    ),
  },
  {name: "БПИФ «Берёза – Акции»", isin: "RU000TEST029", type: "Биржевой", benchmark: SHARES, fee: "0,6% от СЧА"},
  {name: "ОПИФ «Вяз – Облигации»", fee: "1,1% от СЧА", payouts: "предусмотрено", period: "квартал"},
  {name: "ИПИФ «Граб – Смешанный»", type: "Интервальный", manager: OTHER, exit: "1,7%"},
  {name: "ЗПИФ «Дуб – Недвижимость»", type: "Закрытый", manager: OTHER},
  {
    name: "ОПИФ «Ель – Акции роста»",
    manager: OTHER,
    exit: bullets(
      "1,9% — при сроке владения до 300 дней",
      "не взимается — при сроке владения более 300 дней",
      "2,7% — для участников программы «Ель Плюс»",
    ),
  },
  {
    name: "БПИФ «Жасмин – Денежный рынок»",
    type: "Биржевой",
    fee: "0,25% от СЧА",
    depositary: bullets("0,12% — при СЧА менее 4 млрд руб.", "0,06% — при СЧА от 4 млрд руб."),
    entry: "1,1%",
  },
  {name: "БПИФ «Ива – Золото»", type: "Биржевой", fee: bullets("0,4% — до 01.03.2027", "0,9% — с 01.03.2027")},
  {name: "ОПИФ «Клён – Облигации в юанях»", manager: OTHER, fee: "не более 1,4% от СЧА"},
  {
    name: "ОПИФ «Липа – Облигации»",
    exit: bullets(
      "0,8% — для паев, купленных до 15.05.2025",
      "1,6% — для паев, купленных с 15.05.2025, при сроке владения до 500 дней",
      "не взимается — для паев, купленных с 15.05.2025, при сроке владения свыше 500 дней",
    ),
  },
  {
    name: "ОПИФ «Можжевельник – Сбалансированный»",
    exit: bullets("1,25%", "не взимается — при сумме погашения от 4 млн руб."),
  },
  {name: "ОПИФ «Осина»", status: "В стадии прекращения"},
];

function sheet(date: string, funds: Partial<Row>[]) {
  const rows = funds.map((fund, i) => Object.values(inventedRow({number: String(9001 + i), ...fund})));
  const headings = Object.values(HEADINGS);
  return {name: date, rows: [["Витрина"], headings, headings.map((_, i) => String(i + 1)), ...rows, ["* Сноска"]]};
}

/** By default twelve invented funds, nos. 9001 to 9012, at 30 June 2026, after an older month. No. 9006 has a line that blocks. */
export async function inventedShowcase(funds = FUNDS): Promise<Uint8Array> {
  const workbook = await writeWorkbook([sheet("31.05.2026", funds.slice(0, 2)), sheet("30.06.2026", funds)]);
  return new Uint8Array(await workbook.arrayBuffer());
}
