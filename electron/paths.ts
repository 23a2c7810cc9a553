import envPaths from 'env-paths';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

export const PACKAGE_ROOT = join(import.meta.dirname, '..');
export const RENDERER_FOLDER = join(PACKAGE_ROOT, 'dist', 'renderer');
/** Outside Electron's archive, in which nested threads that load WebAssembly are not known to work. */
export const SOLVER_SCRIPT = join(PACKAGE_ROOT.replace(/app\.asar$/, '$&.unpacked'), 'dist', 'solver.js');
export const EXAMPLES_FOLDER = join(PACKAGE_ROOT, 'fixtures');

const require = createRequire(import.meta.url);

export const SHEET_FONTS = {
  regular: require.resolve('@expo-google-fonts/roboto-condensed/400Regular/RobotoCondensed_400Regular.ttf'),
  bold: require.resolve('@expo-google-fonts/roboto-condensed/700Bold/RobotoCondensed_700Bold.ttf'),
};

/** The same folder for both hosts, so that a user who changes host keeps the library. */
export function dataFolder(): string {
  return resolve(process.env.PGL_DATA_DIR || envPaths('pgl', { suffix: '' }).data);
}
