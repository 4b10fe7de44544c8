import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { promisify } from "node:util";

/** Lets the lab pack pages under `npm start`, by building the classic script when it is asked for. */
export function serveClassic() {
  return {
    name: "linkwork:serve-classic",
    configureServer({ middlewares, config }) {
      middlewares.use("/src/linkwork.iife.js", (_request, response, next) => {
        // A build in this process would turn the server's own modules to production.
        promisify(execFile)(process.execPath, ["scripts/build.js", "iife"], { cwd: config.root })
          .then(() => readFile(`${config.root}/dist/linkwork.iife.js`))
          .then((code) => response.setHeader("content-type", "text/javascript").end(code), next);
      });
    },
  };
}
