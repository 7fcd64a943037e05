// Apart from the sheet, so that it is fetched only when a table is pasted.
export {readOrders} from "fundcost/files";
