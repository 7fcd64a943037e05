import {updateShowcase} from "./update-showcase.js";

// Usage: npm run showcase [-- ADDRESS]

const BANK = "https://cbr.ru/Content/Document/File/193443/%20mutual_fund_data.xlsx";

const [address = BANK, ...extra] = process.argv.slice(2);
try {
  if (extra.length) throw new Error("Give one address at most: npm run showcase -- ADDRESS");
  console.log(await updateShowcase(address, "showcase"));
} catch (error) {
  console.error(`${(error as Error).message}
Nothing was replaced. You can download the workbook from cbr.ru/RSCI/data_showcase and put it in showcase/.`);
  process.exitCode = 1;
}
