import {serve} from "./serve.js";

const {url} = await serve(Number(process.env.PORT ?? 3000)).catch(() => serve(0));
console.log(`\nFundcost is at ${url}`);
