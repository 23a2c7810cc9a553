name: Desktop

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        # Each system builds its own, since npm installs koffi's binary for that system alone.
        os: [windows-2025, ubuntu-24.04]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: npm run package
      - uses: actions/upload-artifact@v4
        with:
          name: pgl-${{ runner.os }}
          if-no-files-found: error
          compression-level: 0
          path: |
            release/*.exe
            release/*.AppImage
            release/*.deb

  window:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-2025, ubuntu-24.04]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      # The tests fail without Electron, where they would otherwise use Chromium.
      PGL_HOST: electron
      PGL_TEST_PICTURES: test-output
      # The tests give OpenSSL Romanian names and passwords as arguments.
      OPENSSL_WIN32_UTF8: 1
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: npm run build
      - name: Fetch Electron
        run: node node_modules/electron/install.js

      - name: Install the tests' programs on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes --no-install-recommends poppler-utils qpdf openssl softhsm2 gnutls-bin xvfb xauth
      # Ubuntu restricts user namespaces, so Chromium's sandbox needs its helper, as the deb installs it.
      - name: Set up Electron's sandbox
        if: runner.os == 'Linux'
        run: |
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
      - name: Test in Electron on Linux
        if: runner.os == 'Linux'
        run: xvfb-run --auto-servernum --server-args='-screen 0 1920x1080x24' npm test -- test/window

      # pdfsig exists only where poppler is built with a signature library, as MSYS2's is.
      - name: Install the tests' programs on Windows
        if: runner.os == 'Windows'
        id: msys2
        uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          pacboy: poppler:p qpdf:p openssl:p
      - name: Test in Electron on Windows
        if: runner.os == 'Windows'
        # Git's bash would put its own pdftotext and openssl first.
        shell: pwsh
        env:
          MSYS2_FOLDER: ${{ steps.msys2.outputs.msys2-location }}
        run: |
          $env:PATH = "$env:MSYS2_FOLDER\ucrt64\bin;$env:PATH"
          npm.cmd test -- test/window

      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: screenshots-${{ runner.os }}
          path: test-output
