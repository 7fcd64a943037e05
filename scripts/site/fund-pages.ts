/** The page for any fund, which takes the number from its address. */
export const ANY_FUND = "catalogue/fund.html";

/** Whether a path in the site is the page of one fund of the catalogue. A registration number starts with a digit. */
export const isFundPage = (path: string): boolean => /^catalogue\/\d[\w-]*(\.html)?$/.test(path);
