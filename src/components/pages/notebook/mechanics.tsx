import {parseScenario} from "fundcost";
import limitsLesson from "../../../../data/examples/lessons/limits.json";
import unitLesson from "../../../../data/examples/lessons/unit.json";
import {operating} from "../../../i18n/operations.js";
import {edit, scenario} from "../../document/scenario.js";
import type {Outcome} from "../../kit/explain/figure.js";
import {Fold, Section} from "../../kit/ui/layout.js";
import {BookEditor} from "./book.js";
import {PortfolioEditor} from "./portfolio.js";
import {Securities, SisterFund} from "./sister.js";

const EXAMPLES = {book: unitLesson, portfolio: limitsLesson};

function StartOrClear({part}: {part: keyof typeof EXAMPLES}) {
  return (
    <div class="actions">
      {scenario.value[part] ? (
        <button type="button" onClick={() => edit({[part]: undefined})}>
          {operating.clear()}
        </button>
      ) : (
        <button type="button" onClick={() => edit({[part]: parseScenario(EXAMPLES[part])[part]})}>
          {operating.example()}
        </button>
      )}
    </div>
  );
}

/** The parts of a scenario that are not rows of the sheet. Each is open when it is in use. */
export function Mechanics({outcome}: {outcome: Outcome}) {
  const {book, portfolio, securities} = scenario.value;
  const {result, column} = outcome;
  return (
    <Section id="mechanics" title={operating.title()} note={operating.note({fund: column.name})}>
      <Fold id="sister" title={operating.sister()} open={!!result.sister}>
        <SisterFund {...outcome} />
      </Fold>
      <Fold id="securities" title={operating.securities()} open={!!securities?.length}>
        <Securities />
      </Fold>
      <Fold id="book" title={operating.book()} open={!!book}>
        {book && <BookEditor book={book} result={result.book} fund={column.fund} />}
        <StartOrClear part="book" />
      </Fold>
      <Fold id="portfolio" title={operating.portfolio()} open={!!portfolio}>
        {portfolio && <PortfolioEditor portfolio={portfolio} checks={result.limits} />}
        <StartOrClear part="portfolio" />
      </Fold>
    </Section>
  );
}
