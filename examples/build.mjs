// Builds each folder of src/pages into target/pages. Maven runs it before the tests.
//
// A folder with a main.js or main.jsx is bundled into main.js and main.css, beside its HTML. Any other is copied.
// A variants.json builds the folder once for each key, into a subfolder of that name, with these packages swapped:
//   { "38.40.0": {}, "38.13.0": { "@primer/react": "primer-react-previous" } }
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCES = 'src/pages';
const PAGES = 'target/pages';
const DEPENDENCIES = ['package.json', 'package-lock.json'];

function filesBelow(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesBelow(join(folder, entry.name)) : [join(folder, entry.name)],
  );
}

/** Does the work unless the stamp shows that it was done for the same inputs, on the same platform. */
async function unlessCurrent(stamp, inputs, work) {
  const hash = createHash('sha256').update(process.platform + process.arch);
  inputs.forEach((file) => hash.update(file).update(readFileSync(file)));
  const digest = hash.digest('hex');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== digest) {
    await work();
    writeFileSync(stamp, digest);
  }
}

async function buildPage(source, target, alias) {
  const main = ['main.jsx', 'main.js'].map((name) => join(source, name)).find(existsSync);
  cpSync(source, target, { recursive: true, filter: (file) => !main || !/\.(jsx?|css)$/.test(file) });
  if (main) {
    // Imported late, because this script is what installs it.
    const { build } = await import('esbuild');
    await build({
      entryPoints: [main],
      outdir: target,
      alias,
      bundle: true,
      minify: true,
      jsx: 'automatic',
      logLevel: 'error',
      define: { 'process.env.NODE_ENV': '"production"' },
    });
  }
}

async function buildPages() {
  rmSync(PAGES, { recursive: true, force: true });
  for (const page of readdirSync(SOURCES, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
    const source = join(SOURCES, page.name);
    const file = join(source, 'variants.json');
    const variants = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : { '.': {} };
    for (const [variant, alias] of Object.entries(variants)) {
      await buildPage(source, join(PAGES, page.name, variant), alias);
    }
  }
}

process.chdir(dirname(fileURLToPath(import.meta.url)));
await unlessCurrent('node_modules/.stamp', DEPENDENCIES, () =>
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' }),
);
await unlessCurrent(join(PAGES, '.stamp'), ['build.mjs', ...DEPENDENCIES, ...filesBelow(SOURCES)], buildPages);
