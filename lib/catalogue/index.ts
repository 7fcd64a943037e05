export type {AssetKind, Catalogue, CatalogueFund, FundType, Term, UnreadLine} from "./entry.js";
