import { randomInt, randomLcg } from 'd3-random';
import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { Library } from '../../electron/library/library.ts';
import { History } from '../../renderer/editor/history.svelte.ts';
import { analyse, toReport } from '../../shared/analysis.ts';
import { readPlan } from '../../shared/plan/read.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { example } from '../support/plans.ts';
import { tempFolder } from '../support/temp.ts';
import { editOrKeep } from './random-edits.ts';

test('4000 random edits, undos, redos and reloads never throw, and each state comes back as it was', () => {
  const roll = randomInt.source(randomLcg(0.115))(2 ** 31);
  const [first, folder] = [example('valea-teiului'), tempFolder()];
  const counts = { edit: 0, undo: 0, redo: 0, reload: 0 };
  let library = new Library(folder);
  let [history, analysis, stored] = [new History<Plan>(), analyse(first), library.add(first)];
  // The texts of all states since the last reload, and the place of the present one among them.
  let [texts, at] = [[writePlan(first)], 0];
  const enter = (plan: Plan | undefined, kind: keyof typeof counts, step: number) => {
    assert.equal(plan !== undefined, texts[at + step] !== undefined);
    if (!plan) return;
    assert.equal(writePlan(plan), texts[(at += step)]);
    analysis = analyse(plan, analysis);
    stored.serial = library.save(stored.id, plan, stored.serial);
    counts[kind]++;
  };
  for (let n = 1; n <= 4000; n++) {
    const [{ plan }, choice] = [analysis, roll() % 100];
    if (choice < 25) enter(history.undo(plan), 'undo', -1);
    else if (choice < 45) enter(history.redo(plan), 'redo', 1);
    else if (choice < 98) {
      // Now and then the example comes back, since enough deletions leave nothing to edit.
      const edited = n % 200 < 3 ? first : editOrKeep(plan, first, Array.from({ length: 23 }, roll));
      if (edited === plan) continue;
      history.record(plan);
      texts = [...texts.slice(0, at + 1), writePlan(edited)];
      enter(edited, 'edit', 1);
    } else {
      library.close();
      library = new Library(folder);
      stored = library.get(stored.id);
      const reloaded = analyse(readPlan(stored.text, 'reloaded.pgl'));
      expect(reloaded.plan).toEqual(plan);
      expect(toReport(reloaded, 'ro')).toEqual(toReport(analysis, 'ro'));
      [history, analysis, texts, at] = [new History(), reloaded, [writePlan(reloaded.plan)], 0];
      counts.reload++;
    }
  }
  library.close();
  expect([counts.edit > 1200, counts.undo > 700, counts.redo > 150, counts.reload > 50]).toEqual([
    true,
    true,
    true,
    true,
  ]);
});
