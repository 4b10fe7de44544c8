import { defineConfig } from "vite";
import { serveClassic } from "./scripts/build/serve-classic.js";

// Serves the lab, and is the base of every target in scripts/build/targets.js.
export default defineConfig({
  // Relative addresses let the site work under any path.
  base: "./",
  plugins: [serveClassic()],
  // Without this, the search for dependencies would also read the built pages in dist/.
  optimizeDeps: { entries: ["index.html", "embed.html"] },
  build: {
    reportCompressedSize: false,
    // The size of what a page loads is held by scripts/build/budget.js.
    chunkSizeWarningLimit: Infinity,
  },
});
