/** `npm run docs` */
import { writeFileSync } from "node:fs";
import { experimentSchema, SCHEMA } from "./experiment-schema.ts";
import { methodReference, REFERENCE } from "./method-reference.ts";

writeFileSync(REFERENCE, methodReference());
writeFileSync(SCHEMA, experimentSchema());
