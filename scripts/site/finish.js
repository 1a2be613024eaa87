// Trunk's post-build hook.

import { addSecurityPolicy, addServiceWorker, dropIgnoredIntegrity } from "./site.js";

const { TRUNK_STAGING_DIR: folder, KICKTABLE_BUILD_ID: build } = process.env;
if (!folder || !build) throw new Error("build the page with scripts/build");
dropIgnoredIntegrity(folder);
addSecurityPolicy(folder);
addServiceWorker(folder, build);
