import {Dec} from "../basics/decimal.js";
import {type Cell, cellText, normalized} from "../files/formats/sheet.js";

/** Fractions, by the number of months. */
export type Returns = Readonly<Record<string, number>>;

const RETURN = /^(?:доходность|прирост|изменение (?:расчетной )?стоимости)/;
/** The return of something else, or one that is not over the whole period. */
const ANOTHER = /индекс|индикатор|бенчмарк|годовых|среднегодов/;
const PERIOD = / (?:(\d{1,3}) ?|за )(мес|год|лет)/;

/** The months over which a column gives the unit's return, if its heading is that of such a column. */
export function monthsOfReturn(cell: Cell): number | undefined {
  const heading = normalized(cell);
  const [, count = "1", unit] = (RETURN.test(heading) && !ANOTHER.test(heading) && PERIOD.exec(heading)) || [];
  return unit ? Number(count) * (unit === "мес" ? 1 : 12) : undefined;
}

function figureIn(cell: Cell | undefined) {
  const text = cellText(cell).replace(/\s/g, "").replace(/[−–]/, "-").replace(",", ".");
  const [, digits, sign] = /^([+-]?\d{1,9}(?:\.\d{1,40})?)(%?)$/.exec(text) ?? [];
  return digits ? {value: new Dec(digits), hasSign: !!sign} : undefined;
}

/**
 * Each row's returns. The Bank writes fractions. If most figures without a percent sign are beyond ±1, which no market
 * has returned, they are all percentages. A period that two columns give is left out, as is a loss of over 100%.
 */
export function readReturns(headings: readonly Cell[], rows: readonly (readonly Cell[])[]): Returns[] {
  const periods = headings.map(monthsOfReturn);
  const columns = periods.flatMap((months, i) =>
    months && periods.indexOf(months) === periods.lastIndexOf(months) ? [{months, i}] : [],
  );
  const figures = rows.map((row) =>
    columns.flatMap(({months, i}) => {
      const figure = figureIn(row[i]);
      return figure ? [{months, ...figure}] : [];
    }),
  );
  const bare = figures.flat().filter(({hasSign}) => !hasSign);
  const inPercent = 2 * bare.filter(({value}) => value.abs().gt(1)).length > bare.length;
  return figures.map((row) =>
    Object.fromEntries(
      row.flatMap(({months, value, hasSign}) => {
        const fraction = hasSign || inPercent ? value.div(100) : value;
        return fraction.lt(-1) ? [] : [[months, fraction.toNumber()]];
      }),
    ),
  );
}
