import {hostedCatalogue} from "../../scripts/site/hosted.js";

// A data loader: the host's catalogue, or null.

process.stdout.write(JSON.stringify(await hostedCatalogue()));
