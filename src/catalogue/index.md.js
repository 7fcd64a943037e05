import {readFileSync} from "node:fs";

// A page loader. Many hosts answer `/catalogue` from this folder rather than with `catalogue.html`, so the list is here too.

process.stdout.write(readFileSync("src/catalogue.md", "utf8").replaceAll('"./', '"../'));
