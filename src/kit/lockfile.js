/** Cuts the project's lockfile down to a smaller manifest's, offline. */

/**
 * @typedef {object} Entry
 * @property {string} [name]
 * @property {string} [version]
 * @property {string} [license]
 * @property {string} [resolved]
 * @property {boolean} [optional]
 * @property {Record<string, string>} [engines]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, string>} [optionalDependencies]
 * @property {Record<string, string>} [peerDependencies]
 * @property {Record<string, { optional?: boolean }>} [peerDependenciesMeta]
 */
/** @typedef {Record<string, Entry>} Packages */
/** @typedef {{ packages: Packages }} Lockfile */

/**
 * The folder in which Node finds `name`, looking upwards from `from`.
 * @param {Packages} packages
 * @param {string} from
 * @param {string} name
 * @returns {string}
 */
function locate(packages, from, name) {
  const folder = `${from && `${from}/`}node_modules/${name}`;
  if (folder in packages) return folder;
  if (from === '') {
    throw new Error(`package-lock.json lacks ${name}. Run "npm install".`);
  }
  const parent = from.slice(0, Math.max(0, from.lastIndexOf('/node_modules/')));
  return locate(packages, parent, name);
}

/** @param {Entry} entry */
function required(entry) {
  const peers = Object.keys(entry.peerDependencies ?? {}).filter(
    (name) => !entry.peerDependenciesMeta?.[name]?.optional,
  );
  const own = Object.keys({ ...entry.dependencies, ...entry.devDependencies });
  return [...own, ...peers];
}

/**
 * @param {Packages} packages
 * @param {(entry: Entry) => string[]} needsOf
 */
function reach(packages, needsOf) {
  const folders = new Set(['']);
  for (const folder of folders) {
    for (const name of needsOf(packages[folder] ?? {})) {
      folders.add(locate(packages, folder, name));
    }
  }
  return folders;
}

/**
 * @param {Lockfile} lockfile
 * @param {Entry} manifest
 * @returns {Lockfile}
 */
export function pruneLockfile(lockfile, manifest) {
  const { name, version, license, devDependencies, engines } = manifest;
  const top = { name, version, license, devDependencies, engines };
  const all = { ...lockfile.packages, '': top };
  const essential = reach(all, required);
  const wanted = reach(all, (entry) => [
    ...required(entry),
    ...Object.keys(entry.optionalDependencies ?? {}),
  ]);

  /** @type {Packages} */
  const packages = {};
  for (const [folder, entry] of Object.entries(all)) {
    if (!wanted.has(folder)) continue;
    const optional = essential.has(folder) ? undefined : true;
    // With no address, npm asks whichever registry its user has set.
    packages[folder] = { ...entry, resolved: undefined, optional };
  }
  return { ...lockfile, ...{ name, version }, packages };
}
