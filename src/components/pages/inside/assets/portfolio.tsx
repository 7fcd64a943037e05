import {type LimitCheck, type Portfolio, parseScenario} from "fundcost";
import {openSheets, readPositions} from "fundcost/files";
import {useState} from "preact/hooks";
import {common} from "../../../../i18n/common.js";
import {number} from "../../../../i18n/format.js";
import {assetClasses, assetTags, operating} from "../../../../i18n/operations.js";
import {edit, scenario} from "../../../document/scenario.js";
import {Check, optionsOf, Select, toggled} from "../../../kit/ui/choices.js";
import {DateField, NumberField, TextField} from "../../../kit/ui/fields.js";
import {FileButton} from "../../../kit/ui/file-button.js";
import {type RecordColumn, RecordsTable} from "../../../kit/ui/records.js";
import {Table} from "../../../kit/ui/table.js";
import {typedNumber} from "../../../kit/ui/typed.js";
import {bytesOf, opening} from "../../../panels/import/receive.js";
import {validatedRows} from "../../../panels/import/rows.js";
import {limitsTable} from "../../../panels/limits/limits.js";

type Position = Portfolio["positions"][number];

const importPositions = (file: File) =>
  opening(async () => {
    const [sheet = {name: "", rows: []}] = await openSheets(await bytesOf(file));
    const {assessed, rows} = readPositions(sheet);
    const classOf = (text = "") =>
      Object.entries(assetClasses).find(([, {en, ru}]) =>
        [en, ru].some((name) => name.toLowerCase() === text.toLowerCase()),
      )?.[0] ?? text;
    const positions = rows.map(({position}) => ({...position, class: classOf(position.class)}));
    const {portfolio} = validatedRows("portfolio.positions", rows, () =>
      parseScenario({...scenario.peek(), portfolio: {...scenario.peek().portfolio, assessed, positions}}),
    );
    edit({portfolio});
  });

function positionColumns({assessed, positions}: Portfolio): RecordColumn<Position>[] {
  const shareOfFund: RecordColumn<Position> = {
    heading: operating.shareOfFund(),
    input: (named, {replace}, row) =>
      row.class.endsWith("fund-unit") && (
        <NumberField
          {...named}
          optional
          value={row.shareOfFund ?? ""}
          onChange={(share) => replace({...row, shareOfFund: share || undefined})}
        />
      ),
  };
  return [
    {heading: operating.name(), input: (named, {bind}) => <TextField {...named} {...bind("name")} />},
    {
      heading: operating.class(),
      input: (named, {bind}) => <Select {...named} options={optionsOf(assetClasses)} {...bind("class")} />,
    },
    {
      heading: operating.issuer(),
      input: (named, {replace}, row) => (
        <TextField
          {...named}
          value={row.issuer ?? ""}
          onChange={(issuer) => replace({...row, issuer: issuer || undefined})}
        />
      ),
    },
    {heading: operating.value(), input: (named, {bind}) => <NumberField {...named} money {...bind("value")} />},
    ...(positions.some((position) => position.class.endsWith("fund-unit")) ? [shareOfFund] : []),
    ...assessed.map(
      (tag): RecordColumn<Position> => ({
        heading: assetTags[tag](),
        input: (named, {replace}, row) => (
          <Check
            {...named}
            value={row.tags.includes(tag)}
            onChange={(on) => replace({...row, tags: toggled(row.tags, tag, on)})}
          />
        ),
      }),
    ),
  ];
}

export function PortfolioEditor({
  portfolio,
  checks,
}: {
  portfolio: Portfolio;
  checks: readonly LimitCheck[] | undefined;
}) {
  const change = (part: Partial<Portfolio>) => edit({portfolio: {...portfolio, ...part}});
  const [outflowsText, setOutflowsText] = useState(
    portfolio.outflows?.map((outflow) => number(outflow)).join("; ") ?? "",
  );
  const typeOutflows = (text: string) => {
    const readings = text
      .split(/[\s;]+/)
      .filter(Boolean)
      .map((part) => typedNumber(part));
    const objection =
      readings.find(({error}) => error)?.error ?? change({outflows: readings.flatMap(({value}) => value ?? [])});
    if (!objection) setOutflowsText(text);
    return objection;
  };
  return (
    <>
      <div class="fields">
        <DateField
          label={common.date()}
          path="portfolio.date"
          value={portfolio.date}
          onChange={(date) => change({date})}
        />
        <NumberField
          label={operating.liabilities()}
          money
          path="portfolio.liabilities"
          value={portfolio.liabilities}
          onChange={(liabilities) => change({liabilities})}
        />
        <NumberField
          label={operating.leverage()}
          money
          optional
          path="portfolio.leverage"
          value={portfolio.leverage ?? ""}
          onChange={(leverage) => change({leverage: leverage || undefined})}
        />
        <div class="double">
          <TextField
            label={operating.outflows()}
            hint={operating.outflowsHint({count: portfolio.outflows?.length ?? 0})}
            value={outflowsText}
            onChange={typeOutflows}
          />
        </div>
      </div>
      <p class="label">{operating.assessed()}</p>
      <div class="picks">
        {optionsOf(assetTags).map(([tag, text]) => (
          <Check
            key={tag}
            label={text}
            value={portfolio.assessed.includes(tag)}
            onChange={(on) => change({assessed: toggled(portfolio.assessed, tag, on)})}
          />
        ))}
      </div>
      <RecordsTable
        label={operating.positions()}
        rows={portfolio.positions}
        columns={positionColumns(portfolio)}
        least={1}
        blank={{name: "", class: "ru-corporate-bond", value: "1000000", tags: []}}
        onChange={(positions) => change({positions})}
      >
        <FileButton text={operating.import()} onFile={importPositions} />
        <span class="note">{operating.importNote()}</span>
      </RecordsTable>
      {checks?.length ? (
        <Table class="stacks" label={operating.portfolio()} {...limitsTable(checks)} />
      ) : (
        <p>{operating.noLimits()}</p>
      )}
      <p class="note">{operating.limitsNote()}</p>
    </>
  );
}
