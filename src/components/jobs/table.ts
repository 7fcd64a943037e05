import {isShowcase} from "fundcost/catalogue";
import {
  firstDataSheet,
  openSheets,
  type ReadingOptions,
  readEveryInstrument,
  readSeries,
  readStatement,
  rivalSheets,
  type Sheet,
  type StatementOptions,
  type StatementReading,
} from "fundcost/files";

interface ReadRequest {
  /** Tells one file from the next, so that a change of options does not open it again. */
  readonly id: number;
  readonly content: Uint8Array | string;
  /** The sheet that the user chose, if they did. */
  readonly place: number | undefined;
  readonly options: ReadingOptions;
  readonly answers: StatementOptions;
  /** Left out, it is read as orders if it names purchases and sales. */
  readonly asOrders: boolean | undefined;
}

const SAMPLE_ROWS = 200;
const SHOWN_ROWS = 6;
let open: {id: number; sheets: readonly Sheet[]} | undefined;

const isStatement = ({layout, namesSides}: StatementReading) => !!layout || namesSides;

/** Reads a file for the import dialog, and keeps no more of its raw cells than that shows. */
export async function readTable(
  {id, content, place: chosen, options, answers, asOrders}: ReadRequest,
  progress: (share: number) => void,
) {
  if (open?.id !== id) open = {id, sheets: await openSheets(content)};
  progress(0.5);
  const {sheets} = open;
  const place = chosen ?? firstDataSheet(sheets);
  const sheet = sheets[place] ?? {name: "", rows: []};
  const tops = sheets.map((one) => ({...one, rows: one.rows.slice(0, SAMPLE_ROWS)}));
  const isOrders = asOrders ?? isStatement(readStatement(tops));
  return {
    isShowcase: isShowcase(sheets),
    names: sheets.map(({name}) => name),
    place,
    top: {...sheet, rows: sheet.rows.slice(0, SHOWN_ROWS)},
    reading: isOrders ? readEveryInstrument(sheets, answers) : readSeries(sheet, options),
    asksSheet: chosen === undefined && !isOrders && rivalSheets(sheets, options).length > 0,
  };
}
