// The text of THIRD-PARTY-NOTICES.md.
import { join } from 'node:path';
import { root } from '../setup/runtime.js';
import type { Component } from './component.ts';
import { embeddedComponents } from './embedded.ts';
import { componentIn, productionPackages, windowPackages } from './packages.ts';

export const NOTICES_FILE = join(root, 'THIRD-PARTY-NOTICES.md');

const INTRODUCTION = `# Third-party notices

PGL's own code is under the MIT licence. It is shipped with the components below; \`npm run notices\` writes this list.
Electron's and Chromium's notices are in their own files beside the installed program. An installation by npm fetches
whole packages, Node among them, in the versions of that day and under their own terms.

**GLPK is under the GNU General Public License, version 3 or later.** It is compiled into the CP-SAT solver of
or-tools-wasm, whose source is at <https://github.com/Axelwickm/or-tools-wasm>.

Each licence text appears once, below the components that it covers and their copyright notices.`;

/** Where the terms of the MIT, ISC and BSD licences begin. What stands before them differs with the holder. */
const TERMS = /^[ \t]*(Permission is hereby granted, free|Permission to use, copy|Redistribution and use in source)/m;
const LONGEST_HEADING = 400;

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

function split(text: string): { heading: string; terms: string } {
  const start = text.search(TERMS);
  const cut = start > 0 && start < LONGEST_HEADING ? start : 0;
  const terms = text.slice(cut).replace(/[ \t\r]+$/gm, '');
  return { heading: oneLine(text.slice(0, cut)), terms: terms.replace(/^\n+|\n+$/g, '') };
}

function sections(components: Component[]): string[] {
  const uses = components.flatMap((component) => component.texts.map((text) => ({ ...component, ...split(text) })));
  const groups = Map.groupBy(uses, ({ terms }) => oneLine(terms));
  return [...groups.values()].map((group, index) => {
    const lines = group.map(({ name, licence, credit, heading }) => {
      const notice = credit ?? heading;
      return `- **${name}** (${licence})${notice && `: \`${notice}\``}`;
    });
    return `## Licence text ${index + 1}\n\n${[...new Set(lines)].join('\n')}\n\n~~~~text\n${group[0]?.terms}\n~~~~`;
  });
}

export async function notices(): Promise<string> {
  const folders = new Set([...productionPackages(), ...(await windowPackages())]);
  const packages = [...folders].map(componentIn).sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return `${[INTRODUCTION, ...sections([...packages, ...embeddedComponents()])].join('\n\n')}\n`;
}
