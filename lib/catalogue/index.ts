export {builtInCatalogue, type FeeQuartiles, feeQuartiles} from "./built-in.js";
export type {AssetKind, Catalogue, CatalogueFund, FundType, Strategy, Term, UnreadLine} from "./entry.js";
export {ordinaryHolding, type Placed, rankFunds, rankFundsIfSold} from "./rank.js";
export {isShowcase, readCatalogue} from "./read.js";
export {fundSearch, type Searchable} from "./search.js";
export {type Answer, type Answers, settleFund} from "./settle.js";
export {type FundStanding, type Place, standAmong} from "./standing.js";
