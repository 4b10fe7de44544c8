// The JSON Schema for editors, from the schemas that read the files.
import { mkdirSync, writeFileSync } from "node:fs";
import { toJsonSchema } from "@valibot/to-json-schema";
import { runnerImport } from "vite";

const imported = async (file) => (await runnerImport(file, { logLevel: "warn" })).module;

function converted(schema) {
  const json = toJsonSchema(schema, {
    // A section of named entries is a Map once it is read, and an object as it is written.
    overrideSchema: ({ valibotSchema: { type, value } }) =>
      type === "map" ? { type: "object", additionalProperties: converted(value) } : undefined,
  });
  delete json.$schema;
  return json;
}

export async function buildSchema() {
  const { SCENE_SCHEMA } = await imported("./src/scene/schema.ts");
  const { PROBLEM_SCHEMA } = await imported("./src/problems/file/schema.ts");
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "A Linkwork scene, problem or exercise",
    type: "object",
    if: { required: ["problem"] },
    then: converted(PROBLEM_SCHEMA),
    else: converted(SCENE_SCHEMA),
  };
  mkdirSync("dist", { recursive: true });
  writeFileSync("dist/linkwork.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
}
