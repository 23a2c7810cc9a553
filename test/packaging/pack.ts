// Packs the application with the installers' own settings, around a placeholder for Electron's program.
import { extractAll, listPackage, statFile } from '@electron/asar';
import { execFileSync } from 'node:child_process';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../support/reference.ts';
import { tempFolder } from '../support/temp.ts';

/** The marker by which the fuses are found, their format and number, and Electron's defaults. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x0810110001';

export interface Packed {
  /** The folder that an installer would install. */
  folder: string;
  /** The archive's files, in a folder of the archive's name, so that Node finds them where Electron would. */
  app: string;
  files: string[];
  /** Those of the files that lie beside the archive. */
  unpacked: string[];
}

export function pack(): Packed {
  const [electron, output] = [tempFolder(), tempFolder()];
  mkdirSync(join(electron, 'resources'));
  writeFileSync(join(electron, 'electron'), FUSE_WIRE, { mode: 0o755 });
  const settings = [`-c.electronDist=${electron}`, `-c.directories.output=${output}`];
  execFileSync('npm', ['run', 'package', '--', '--linux', 'dir', ...settings], { cwd: PROJECT_ROOT, encoding: 'utf8' });

  const folder = join(output, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
  const app = join(folder, 'resources', 'app.asar');
  const entries = listPackage(app, { isPack: false })
    .map((path) => ({ path: path.slice(1), entry: statFile(app, path.slice(1)) }))
    .filter(({ entry }) => 'size' in entry);
  extractAll(app, `${app}.extracted`);
  rmSync(app);
  renameSync(`${app}.extracted`, app);
  return {
    folder,
    app,
    files: entries.map(({ path }) => path),
    unpacked: entries.filter(({ entry }) => entry.unpacked).map(({ path }) => path),
  };
}
