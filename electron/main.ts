import { startElectronHost } from './hosts/electron.ts';

// Not awaited: Electron does not become ready until this module has finished loading.
void startElectronHost(process.argv.slice(1));
