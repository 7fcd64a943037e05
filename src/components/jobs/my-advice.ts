export {adviseMine} from "fundcost/mine";
