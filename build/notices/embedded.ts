// Code inside shipped packages that their manifests do not declare.
// CP-SAT's list is read from the source paths and messages in its WebAssembly, and from that file's source map.
import { type Component, standardTexts } from './component.ts';

const EMBEDDED: Record<string, [name: string, licence: string, credit: string][]> = {
  'CP-SAT': [
    ['OR-Tools', 'Apache-2.0', 'Copyright Google LLC'],
    ['Abseil', 'Apache-2.0', 'Copyright The Abseil Authors'],
    ['Protocol Buffers', 'BSD-3-Clause', 'Copyright 2008 Google Inc.'],
    ['GLPK', 'GPL-3.0-or-later', 'Copyright Free Software Foundation, Inc. Written by Andrew Makhorin'],
    ['zlib', 'Zlib', 'Copyright Jean-loup Gailly and Mark Adler'],
    ['bzip2', 'bzip2-1.0.6', 'Copyright Julian R Seward'],
    ['Emscripten', 'MIT', 'Copyright (c) 2010-2014 Emscripten authors'],
    ['musl', 'MIT', 'Copyright Rich Felker and contributors'],
    ['libc++, libc++abi and compiler-rt', 'Apache-2.0 WITH LLVM-exception', 'By the LLVM Project'],
  ],
  'better-sqlite3': [['SQLite', 'blessing', 'In the public domain']],
  '@libpdf/core': [['FontBox of Apache PDFBox', 'Apache-2.0', 'By the Apache Software Foundation']],
  brotli: [['The Brotli decoder', 'Apache-2.0', 'Copyright 2013 Google Inc.']],
};

export function embeddedComponents(): Component[] {
  return Object.entries(EMBEDDED).flatMap(([host, parts]) =>
    parts.map(([name, licence, credit]) => ({
      name: `${name}, in ${host}`,
      licence,
      credit,
      texts: standardTexts(licence),
    })),
  );
}
