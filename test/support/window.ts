// Tests that go through the window. The application starts once for a file, and each test begins at the library.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { type App, launch } from './app.ts';
import { type PlanParts, planText } from './plans.ts';
import { tempFolder } from './temp.ts';
import { User } from './user.ts';

type Entry = Record<string, unknown> & { id: string };
type Side = Record<string, unknown> & { at: string; line?: string };

/** A plan as its file has it, read without the product's own reader. */
export interface PlanFile {
  station: Record<'directions' | 'compartments' | 'lines' | 'crews' | 'locomotives' | 'switches', Entry[]>;
  trains: (Entry & { number: string; arrival?: Side; departure?: Side })[];
  operations: (Entry & { kind: string; at: string; minutes: number })[];
  notes?: Entry[];
}

export class Window {
  readonly folder = tempFolder();
  app!: App;
  user!: User;

  /** Another `computer` has a library of its own. */
  async start(computer = 'data', env?: NodeJS.ProcessEnv): Promise<void> {
    this.app = await launch({ dataFolder: join(this.folder, computer), env });
    this.user = new User(this.app.page);
  }

  async restart(computer?: string, env?: NodeJS.ProcessEnv): Promise<void> {
    expect(this.app.faults).toEqual([]);
    await this.app.close();
    await this.start(computer, env);
  }

  /** Only where `PGL_TEST_PICTURES` names a folder. */
  async photograph(name: string): Promise<void> {
    const pictures = process.env.PGL_TEST_PICTURES;
    if (!pictures) return;
    mkdirSync(pictures, { recursive: true });
    await this.user.frame();
    await this.app.page.screenshot({ path: join(pictures, `${name.replace(/\W+/g, '-').slice(0, 40)}.png`) });
  }

  write(name: string, content: string | Uint8Array): string {
    writeFileSync(join(this.folder, name), content);
    return join(this.folder, name);
  }

  async openFile(path: string): Promise<void> {
    await this.user.choose(/Deschide un fișier/, path);
    await this.user.saved();
  }

  open(parts?: PlanParts): Promise<void> {
    return this.openFile(this.write(`${parts?.station?.name ?? 'plan'}.pgl`, planText(parts)));
  }

  /** The plan in the window, as the user would save it to a file. */
  async plan(): Promise<PlanFile> {
    const path = join(this.folder, 'saved.pgl');
    await this.app.saveTo(path, () => this.user.pickForPlan('Salvează ca fișier'));
    await this.app.page.getByRole('menu').waitFor({ state: 'detached' });
    if (await this.user.sheet.count()) await this.user.sheet.focus();
    return JSON.parse(readFileSync(path, 'utf8'));
  }
}

export function useWindow(): Window {
  const window = new Window();
  beforeAll(() => window.start());
  beforeEach(async () => {
    await window.app.page.goto(window.app.page.url().split('#')[0] ?? '');
  });
  afterEach(async ({ task }) => {
    await window.photograph(task.name);
    expect(window.app.faults.splice(0)).toEqual([]);
  });
  afterAll(() => window.app.close());
  return window;
}
