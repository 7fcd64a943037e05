import {readCatalogue} from "fundcost/catalogue";
import {serveJobs} from "../../kit/serve-jobs.js";

serveJobs((file: Uint8Array) => readCatalogue(file));
