// Serves dist/ until it is interrupted: `node scripts/site/serve.js [PORT]`.

import { DIST, serve } from "./server.js";

try {
  // Under a path of its own, the service worker never sees the visits to whatever uses this port next.
  const { url } = await serve(DIST, { port: Number(process.argv[2] ?? 0), base: "/kicktable/" });
  console.log(`Kicktable is at ${url} (Ctrl-C stops the server)`);
} catch (error) {
  console.error(`error: cannot serve the page (${error}). Set PORT to use another port.`);
  process.exit(2);
}
