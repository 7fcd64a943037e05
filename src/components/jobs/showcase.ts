import {readCatalogue} from "fundcost/catalogue";

export const showcase = (file: Uint8Array) => readCatalogue(file);
