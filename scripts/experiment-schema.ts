/** The JSON Schema of an experiment, from the fields that the lab itself checks and the declarations of the methods and presets. */
import * as z from "zod/mini";
import { viewFields } from "../app/state/view.ts";
import { TARGET_FIELDS } from "../core/data/inline.ts";
import { FORMAT_VERSION } from "../core/experiment/experiment.ts";
import { experimentFields, runField, stopField } from "../core/experiment/schema.ts";
import { coordinates, matrix, vector } from "../core/fields.ts";
import { functionField } from "../core/functions/index.ts";
import { denseOrSparse, mapForms } from "../core/functions/matrices.ts";
import { algorithmTypes } from "../core/methods/algorithms.ts";
import { methods } from "../core/methods/index.ts";
import type { Param, Params } from "../core/params.ts";
import { analysisFields } from "../core/problems/analysis.ts";
import { classField } from "../core/problems/function-classes.ts";
import { FIELDS } from "../core/problems/index.ts";
import { presets } from "../core/problems/presets/index.ts";
import { setField } from "../core/sets/index.ts";

export const SCHEMA = new URL("../public/experiment.schema.json", import.meta.url);

type Schema = z.core.JSONSchema.JSONSchema;
type Fields = Record<string, Schema>;

const ref = (name: string): Schema => ({ $ref: `#/$defs/${name}` });

function object(properties: Fields, required?: string[]): Schema {
  return { type: "object", properties, required, additionalProperties: false };
}

/** A few parameters have a slider, and also take a list, with a number for each block. */
function takesList(param: Param): boolean {
  try {
    param.check([1, 1], "");
    return true;
  } catch {
    return false;
  }
}

function valuesOf(param: Param): Schema {
  const { control } = param;
  switch (control.type) {
    case "number": {
      const { whole, above, least, below, most, words } = control;
      const ends = { exclusiveMinimum: above, minimum: least, exclusiveMaximum: below, maximum: most };
      // Any text may be a formula, so the words are only offered.
      const text: Schema = { type: "string", examples: words && Object.keys(words) };
      return {
        anyOf: [
          { type: whole ? "integer" : "number", ...ends },
          text,
          ...(takesList(param) ? [{ type: "array" } as const] : []),
        ],
      };
    }
    case "flag":
      return { type: "boolean" };
    case "choice":
      return { enum: Object.keys(control.words) };
    case "data":
      return {};
  }
}

const fieldsOf = (params: Params): Fields =>
  Object.fromEntries(
    Object.entries(params).map(([name, param]) => [name, { description: param.help, ...valuesOf(param) }]),
  );

/** A file may name a table in place of its numbers, which are put in before the fields are checked. */
function allowTable(schema: Schema): void {
  const tag = (schema.properties?.type ?? schema.properties?.kind) as Schema | undefined;
  if (!TARGET_FIELDS.has(tag?.const)) return;
  Object.assign(schema.properties ?? {}, { data: { type: "string" }, target: { type: "string" } });
  const [all = [], filled] = [schema.required, ["A", "b", "y", "points"]];
  schema.required = all.filter((name) => !filled.includes(name));
  schema.anyOf = [{ required: all }, { required: ["data"] }];
}

/** The parts that zod describes, by name. */
function declaredParts(): Fields {
  const parts = {
    ...FIELDS,
    document: experimentFields,
    run: runField,
    stop: stopField,
    view: viewFields,
    function: functionField,
    set: setField,
    class: classField,
    map: mapForms,
    vector,
    coordinates,
    matrix,
  };
  const registry = z.registry<{ id: string }>();
  for (const [id, part] of Object.entries(parts)) registry.add(part, { id });
  const { schemas } = z.toJSONSchema(registry, {
    unrepresentable: "any",
    uri: (id) => `#/$defs/${id}`,
    override({ zodSchema, jsonSchema }) {
      if (zodSchema === (denseOrSparse as unknown)) Object.assign(jsonSchema, ref("map"));
      if (zodSchema === (analysisFields.shape.algorithm as unknown)) Object.assign(jsonSchema, ref("algorithm"));
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      allowTable(jsonSchema);
    },
  });
  return Object.fromEntries(Object.entries(schemas).map(([id, { $schema: _, $id: __, ...part }]) => [id, part]));
}

export function experimentSchema(): string {
  const { document, run, ...parts } = declaredParts();
  const own = (part: Schema) => part.properties as Fields;

  const runs = methods.map(({ id, idea, params }) =>
    object({ ...own(run), method: { const: id, description: idea }, params: object(fieldsOf(params)) }, ["method"]),
  );
  const algorithms = algorithmTypes().map(({ type, params }) =>
    object({ type: { const: type }, ...fieldsOf(params) }, ["type"]),
  );
  // Beside a preset, a field of its kind replaces the preset's own, and null takes that away.
  const overrides: Fields = {};
  const named = presets.map(({ id, name, kind = "minimize", options }) => {
    const fields: Fields = { preset: { const: id, description: name } };
    for (const [field, part] of Object.entries(own(parts[kind]))) {
      overrides[`${kind}.${field}`] = { anyOf: [part, { type: "null" }] };
      fields[field] = ref(`${kind}.${field}`);
    }
    return object({ ...fields, ...fieldsOf(options) }, ["preset"]);
  });

  const schema: Schema = {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: "A Descent Lab experiment",
    ...document,
    properties: {
      ...own(document),
      version: { const: FORMAT_VERSION },
      problem: { anyOf: [...Object.keys(FIELDS), "preset"].map(ref) },
      view: ref("view"),
    },
    $defs: { ...parts, ...overrides, run: { anyOf: runs }, algorithm: { anyOf: algorithms }, preset: { anyOf: named } },
  };
  return `${JSON.stringify(schema)}\n`;
}
