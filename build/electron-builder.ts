// The installers: `npm run package`. Paths are relative to the checkout.
import type { Configuration } from 'electron-builder';
import { shippedFiles, UNPACKED } from './shipped-files.ts';

const APP_ID = 'org.pgl.editor';
const AUTHORS = 'The PGL authors';

export default {
  appId: APP_ID,
  copyright: `Copyright © 2026 ${AUTHORS}`,
  directories: { output: 'release' },
  // electron-builder draws each system's sizes from it.
  icon: 'renderer/icon.svg',
  // deb demands a home page and a maintainer's address. The project has neither, so both are reserved examples.
  extraMetadata: { author: { name: AUTHORS }, homepage: 'https://pgl.example', desktopName: `${APP_ID}.desktop` },
  publish: null,
  // SQLite and koffi come compiled for Node-API, which Electron shares with Node.
  npmRebuild: false,
  asarUnpack: UNPACKED,
  // Beside the program, where they can be read without opening the archive.
  extraFiles: [{ from: 'LICENSE', to: 'LICENSE.txt' }, 'THIRD-PARTY-NOTICES.md'],
  fileAssociations: {
    ext: 'pgl',
    name: 'PGL.Plan',
    description: 'Plan grafic de lucru',
    mimeType: 'application/x-pgl',
  },
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    grantFileProtocolExtraPrivileges: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
  },

  win: { target: ['nsis', 'portable'], files: shippedFiles('win32') },
  nsis: {
    artifactName: 'PGL-${version}-setup.${ext}',
    // The one-click installer never offers to install for all users, and so never asks for an administrator.
    oneClick: true,
    perMachine: false,
    packElevateHelper: false,
    differentialPackage: false,
    multiLanguageInstaller: true,
    installerLanguages: ['ro_RO', 'en_US'],
  },
  portable: {
    artifactName: 'PGL-${version}-portable.${ext}',
    // A folder for each launch. In a shared one, a second launch deletes the files of the running copy.
    unpackDirName: true,
  },

  linux: {
    target: ['AppImage', 'deb'],
    files: shippedFiles('linux'),
    // Not `pgl`, which is the command that npm installs.
    executableName: 'pgl-editor',
    category: 'Office',
    maintainer: `${AUTHORS} <pgl@example.org>`,
    syncDesktopName: true,
  },
  // The default is --no-sandbox.
  appImage: { executableArgs: [] },
} satisfies Configuration;
