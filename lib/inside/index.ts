// profile

// life

// ends

export {checkPortfolio} from "./portfolio.js";

// books

// papers

export {};
