// Puts the exported pages where the server, and the published package, expect them.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const PAGES = join("dist", "web");
const FONTS = "apps/web/node_modules/@fontsource-variable";

rmSync(PAGES, { recursive: true, force: true });
cpSync("apps/web/out", PAGES, { recursive: true });

// The fonts' licence asks that its text travel with them.
for (const font of readdirSync(FONTS))
  cpSync(join(FONTS, font, "LICENSE"), join(PAGES, "licences", `${font}.txt`));

// Compressed once here, so that a hall loading the page at once costs the server no work.
for (const name of readdirSync(PAGES, { recursive: true, encoding: "utf8" })) {
  const file = join(PAGES, name);
  if (/\.(js|css|svg)$/.test(name)) writeFileSync(`${file}.gz`, gzipSync(readFileSync(file), { level: 9 }));
}
