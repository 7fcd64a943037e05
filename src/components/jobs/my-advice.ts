export {adviseMine, reviewMine} from "fundcost/mine";
