import belarus from "./alfa-by-balanced/valuation.json";

/** The funds whose own rules say how their assets are valued. */
export default {"alfa-by-balanced": belarus};
