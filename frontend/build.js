// Rebuilds the committed bundle in src/hypermol/viewer/assets. Run it with `npm run build`.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const assets = "../src/hypermol/viewer/assets";
const libraries = { three: "LICENSE", gifenc: "LICENSE.md" };

// A test recomputes this digest, and so notices a bundle that is older than its sources.
const digest = createHash("sha256");
for (const name of readdirSync("src").sort()) digest.update(readFileSync(`src/${name}`));
const banner = `/* Built from frontend/src (${digest.digest("hex")}). Do not edit. */`;

await build({
  entryPoints: { viewer: "src/main.js", style: "src/style.css" },
  outdir: assets,
  bundle: true,
  minify: true,
  target: "es2022",
  legalComments: "none",
  banner: { js: banner, css: banner },
  logLevel: "info",
});

const notices = Object.entries(libraries).map(([name, file]) => {
  const { version } = JSON.parse(readFileSync(`node_modules/${name}/package.json`));
  return `${name} ${version}\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8").trim()}\n`;
});
writeFileSync(`${assets}/LICENSES.txt`, notices.join("\n\n"));
