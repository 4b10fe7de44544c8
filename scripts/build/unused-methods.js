// A bundler keeps every method of a class that is used at all. This drops those that nothing names.
import { parseSync } from "vite";
import { spliced } from "./splice.js";

/** The name of the method that a node defines: in a class, in an object, or on a prototype. */
function methodNameOf({ type, kind, method, computed, key, expression }) {
  if (type === "MethodDefinition" || (type === "Property" && (method || kind !== "init")))
    return computed || kind === "constructor" ? undefined : key.name;
  const { left, right } = type === "ExpressionStatement" ? expression : {};
  const isAssigned = right?.type === "FunctionExpression" && !left.computed;
  return isAssigned && left.object?.property?.name === "prototype" ? left.property.name : undefined;
}

/** The language calls these without naming them. */
const IMPLICIT = ["toString", "toJSON", "valueOf"];

/** The name of a member that this node may reach: by a dot, as a key, or as a string. */
function nameIn({ type, computed, property, key, value }) {
  if (type === "MemberExpression" && !computed) return property.name;
  if (type === "Property" && !computed) return key.name;
  return type === "Literal" ? value : undefined;
}

/** A module's methods, each with the names that it uses, and the names that the rest uses. */
function survey(file, code) {
  const methods = [];
  const uses = new Set();
  const visit = (node, method) => {
    const name = methodNameOf(node);
    if (!method && name) {
      method = { name, start: node.start, end: node.end, uses: new Set() };
      methods.push(method);
    } else {
      (method?.uses ?? uses).add(nameIn(node));
    }
    for (const child of Object.values(node).flat()) if (child?.type) visit(child, method);
  };
  visit(parseSync(file, code).program);
  return { file, code, methods, uses };
}

/**
 * Takes modules' code by file, and gives it back with only the methods whose names are used outside
 * any method, by a kept method, or in one of the `callers`. A name that is computed is not seen.
 */
export function withoutUnusedMethods(modules, callers) {
  const surveys = [...modules].map(([file, code]) => survey(file, code));
  const methods = surveys.flatMap((each) => each.methods);
  const used = new Set([
    ...IMPLICIT,
    ...callers.flatMap((code) => code.match(/\w+/g)),
    ...surveys.flatMap(({ uses }) => [...uses]),
  ]);
  // A set's iterator also visits what is added on the way.
  for (const name of used)
    for (const method of methods)
      if (method.name === name) for (const other of method.uses) used.add(other);

  const pruned = ({ file, code, methods }) => {
    const edits = methods
      .filter(({ name }) => !used.has(name))
      .map(({ start, end }) => ({ start, end: code[end] === "," ? end + 1 : end, text: "" }));
    return [file, spliced(code, edits)];
  };
  return new Map(surveys.map(pruned));
}
