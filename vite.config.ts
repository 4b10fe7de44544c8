import { defineConfig } from "vite";
import { serveClassic } from "./scripts/build/serve-classic.js";

// Serves the lab, and is the base of every target in scripts/build/targets.js.
export default defineConfig({
  // Relative addresses let the site work under any path.
  base: "./",
  plugins: [serveClassic()],
  // Without this, the search for dependencies would also read the built pages in dist/.
  optimizeDeps: { entries: ["index.html"] },
  build: {
    reportCompressedSize: false,
    // Pixi alone is near the default of 500 kB, and the first paint needs it.
    chunkSizeWarningLimit: 1000,
  },
});
