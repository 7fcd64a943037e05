import {type Portfolio, parseScenario} from "fundcost";
import books from "../../../../data/examples/books.json";
import holdings from "../../../../data/examples/portfolio.json";
import {local} from "../../../i18n/language.js";
import {valuing} from "../../../i18n/valuation.js";
import {edit} from "../../document/scenario.js";

const {valuation, book} = parseScenario(books);
if (!valuation || !book) throw new Error("The worked example must have a valuation and a book");

/** What the tabs show until the user changes something. */
export const EXAMPLE = {valuation, book};

export function examplePortfolio(): Portfolio {
  const positions = holdings.positions.map((one) => ({...one, name: local(one.name), issuer: local(one.issuer)}));
  const {portfolio} = parseScenario({...books, portfolio: {...holdings, positions}});
  if (!portfolio) throw new Error("The worked example must have a portfolio");
  return portfolio;
}

export const BackToExample = ({part}: {part: keyof typeof EXAMPLE | "portfolio"}) => (
  <button type="button" class="quiet screen-only" onClick={() => edit({[part]: undefined})}>
    {valuing.backToExample()}
  </button>
);
