import * as Plot from "@observablehq/plot";
import {useMemo} from "preact/hooks";
import {blocks as words} from "../../../../i18n/blocks.js";
import {compact, date, list, number, toDate, toIso} from "../../../../i18n/format.js";
import {language} from "../../../../i18n/language.js";
import {notebook} from "../../../document/open.js";
import {Chart, NARROW} from "../../../kit/charts/chart.js";
import {WorkStatus} from "../../../kit/ui/job.js";
import {Section} from "../../../kit/ui/layout.js";
import {Table} from "../../../kit/ui/table.js";
import type {BlockOf} from "./state.js";
import type {Output} from "./tasks.js";
import {useTask} from "./use-task.js";
import {formulaText, isDecimal, placesIn, valueText} from "./values.js";

type Block = BlockOf<"what-if">;

const titleOf = ({formula, rows, columns}: Block) =>
  words.against({formula: formulaText(formula), names: list(columns ? [rows.name, columns.name] : [rows.name])});

function Figures({block, grid: {rows, columns, cells}}: {block: Block; grid: Output<"whatIf">}) {
  const second = block.columns?.name;
  const heads = second ? columns.map((value) => `${second} = ${valueText(value)}`) : [formulaText(block.formula)];
  const places = Math.max(0, ...cells.flat().map((cell) => (cell && isDecimal(cell) ? placesIn(cell) : 0)));
  const cellText = (cell: string) => (isDecimal(cell) ? number(cell, places) : valueText(cell));
  const table = {
    head: [block.rows.name, ...heads],
    rows: rows.map((row, i) => [
      valueText(row),
      ...(cells[i] ?? []).map((cell) => (cell === null ? "—" : cellText(cell))),
    ]),
  };
  const isDated = !rows.every(isDecimal);
  const points = rows.flatMap((row, i) =>
    (cells[i] ?? []).map((cell, line) => ({
      x: isDated ? toDate(row) : Number(row),
      y: cell && isDecimal(cell) ? Number(cell) : Number.NaN,
      line,
    })),
  );
  const drawn = points.filter(({y}) => !Number.isNaN(y));
  const labelEvery = Math.ceil(heads.length / 5);
  const labelled = second ? drawn.filter(({line}) => line % labelEvery === 0) : [];
  const options = (width: number): Plot.PlotOptions => ({
    height: 280,
    marginLeft: 64,
    marginRight: second ? 130 : 24,
    marginBottom: 40,
    x: {
      label: block.rows.name,
      tickFormat: isDated ? (day: Date) => date(toIso(day)) : compact,
      ticks: width < NARROW ? 2 : 4,
    },
    y: {label: null, tickFormat: compact, grid: true},
    marks: [
      Plot.line(points, {x: "x", y: "y", z: "line", stroke: "var(--accent)", marker: "dot"}),
      Plot.text(
        labelled,
        Plot.selectLast({
          x: "x",
          y: "y",
          z: "line",
          text: ({line}: {line: number}) => heads[line],
          textAnchor: "start",
          dx: 8,
        }),
      ),
    ],
  });
  return (
    <>
      <Table label={titleOf(block)} {...table} />
      {cells.flat().includes(null) && <p class="note">{words.gaps()}</p>}
      {drawn.length > 1 && <Chart label={titleOf(block)} options={options} table={() => table} />}
    </>
  );
}

export default function WhatIf({block}: {block: Block}) {
  const now = notebook.value;
  const job = useTask("whatIf", {notebook: now, block}, [now.scenario, now.names, now.formulas, block]);
  const {done} = job;
  const figures = useMemo(
    () => done && <Figures block={done.request.input.block} grid={done.value} />,
    [done, language.value],
  );
  return (
    <Section title={titleOf(block)}>
      <WorkStatus job={job} />
      <div class="worked what-if" data-stale={job.status !== "done"}>
        {figures}
      </div>
    </Section>
  );
}
