// Trunk's post-build hook.

import { finishSite } from "./site.js";

const folder = process.env.TRUNK_STAGING_DIR;
if (!folder) throw new Error("Trunk runs this script: use scripts/build");
finishSite(folder);
