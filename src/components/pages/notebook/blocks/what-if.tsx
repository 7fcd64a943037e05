import type * as Plot from "@observablehq/plot";
import {useMemo} from "preact/hooks";
import {compact, date, list, toDate, toIso} from "../../../../i18n/format.js";
import {language} from "../../../../i18n/language.js";
import {notebook} from "../../../document/open.js";
import type {ResultOf} from "../../../jobs/registry.js";
import type {Marks} from "../../../kit/charts/chart.js";
import {Chart, NARROW} from "../../../kit/charts/chart.js";
import {useJob, WorkStatus} from "../../../kit/ui/job.js";
import {Section} from "../../../kit/ui/layout.js";
import {Table} from "../../../kit/ui/table.js";
import {blocks as words} from "../messages/blocks.js";
import {Bounds} from "./bounds.js";
import type {BlockOf} from "./state.js";
import {formulaText, isDecimal, placesIn} from "./values.js";
import {capitalized, formulaWords, nameWords, tickIn, unitOf, withUnit} from "./wording.js";

type Block = BlockOf<"what-if">;

const subjectOf = ({formula}: Block) => capitalized(formulaWords(notebook.peek(), formula) ?? words.outcome());

const titleOf = (block: Block) =>
  (block.columns ? words.againstTwo : words.against)({
    formula: subjectOf(block),
    names: list([block.rows, block.columns].flatMap((axis) => (axis ? nameWords(axis.name) : []))),
  });

function Figures({block, grid: {rows, columns, cells}}: {block: Block; grid: ResultOf<"whatIf">}) {
  const second = block.columns?.name;
  const [unit, rowUnit, columnUnit] = [block.formula, block.rows.name, second ?? ""].map((one) =>
    unitOf(notebook.peek(), one),
  );
  const [first, lines] = [capitalized(nameWords(block.rows.name)), columns.map((value) => withUnit(value, columnUnit))];
  const heads = second ? lines.map((line) => `${capitalized(nameWords(second))} ${line}`) : [subjectOf(block)];
  const places = Math.max(0, ...cells.flat().map((cell) => (cell && isDecimal(cell) ? placesIn(cell) : 0)));
  const table = {
    head: [first, ...heads],
    rows: rows.map((row, i) => [
      withUnit(row, rowUnit),
      ...(cells[i] ?? []).map((cell) => (cell === null ? "—" : withUnit(cell, unit, places))),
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
  // The lines are named at the end where they are further apart.
  const spread = (row: readonly (string | null)[] = []) => Math.max(...row.map(Number)) - Math.min(...row.map(Number));
  const isNamedFirst = spread(cells[0]) > 2 * spread(cells.at(-1));
  const options = (width: number, Plot: Marks): Plot.PlotOptions => ({
    height: 280,
    marginLeft: 76,
    marginRight: second && !isNamedFirst ? 90 : 32,
    marginBottom: 40,
    x: {
      label: first,
      tickFormat: isDated ? (day: Date) => date(toIso(day)) : (tick: number) => tickIn(rowUnit, tick, compact(tick)),
      ticks: width < NARROW ? 2 : 4,
    },
    y: {label: null, tickFormat: (tick: number) => tickIn(unit, tick, compact(tick)), grid: true},
    marks: [
      Plot.line(points, {x: "x", y: "y", z: "line", stroke: "var(--accent)", marker: "dot"}),
      Plot.text(
        labelled,
        (isNamedFirst ? Plot.selectFirst : Plot.selectLast)({
          x: "x",
          y: "y",
          z: "line",
          text: ({line}: {line: number}) => lines[line],
          textAnchor: "start",
          dx: 8,
          dy: isNamedFirst ? -6 : 0,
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
  const request = useMemo(() => ({notebook: now, block}), [now.scenario, now.names, now.formulas, block]);
  const job = useJob("whatIf", request);
  const {done} = job;
  const figures = useMemo(
    () => done && <Figures block={done.request.block} grid={done.value} />,
    [done, language.value, now.blocks],
  );
  return (
    <Section
      title={titleOf(block)}
      note={!formulaWords(now, block.formula) && words.outcomeIs({formula: formulaText(block.formula)})}
    >
      {[block.rows, block.columns].map((axis) => axis && <Bounds key={axis.name} {...axis} />)}
      <WorkStatus job={job} />
      <div class="worked what-if" data-stale={job.status !== "done"}>
        {figures}
      </div>
    </Section>
  );
}
