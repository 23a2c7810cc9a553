import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeP12 } from '../support/identities.ts';
import { pdfsig, pdfText, qpdfCheck } from '../support/pdf.ts';
import { planText, stopping } from '../support/plans.ts';
import { hasReference, referenceTimetables } from '../support/reference.ts';
import { clockOf, minutesOf } from '../support/user.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();

test.skipIf(!hasReference)('a real timetable becomes a signed plan', async () => {
  const { user, app } = window;
  await user.click(/Importă mersul trenurilor/);
  await user.choose(/Alege fișierele/, referenceTimetables());
  await user.dialog.getByLabel('Numele sau codul stației').fill('ploiesti sud');
  await expect.poll(() => user.dialog.getByRole('radiogroup').innerText()).toContain('78 de trenuri');
  await user.click('Creează planul');
  expect(await user.findings()).toBe('Nicio constatare');

  const { trains } = await window.plan();
  expect(trains).toHaveLength(78);
  const train = trains.find(({ arrival, departure }) => arrival && departure && /^1\d:\d\d$/.test(arrival.at));
  const { at = '', line = '' } = train?.arrival ?? {};
  await user.drag([clockOf(minutesOf(at) - 1), line], [clockOf(minutesOf(at) + 19), line]);
  const moved = clockOf(minutesOf(at) + 20);
  expect(await user.valueOf('Numărul')).toBe(train?.number);
  expect(await user.valueOf('Ora')).toBe(moved);

  const signed = join(window.folder, 'signed.pdf');
  const key = makeP12(window.folder, { name: 'Semnatar de probă', password: 'parolă' });
  await user.view('Aprobare');
  await user.click('Semnează la „Întocmit”');
  await user.choose(/Alege certificatul/, key);
  await app.page.getByLabel('Parola').fill('parolă');
  await app.saveTo(signed, () => user.click('Semnează', user.dialog));

  expect(pdfsig(signed)).toMatch(/Semnatar de probă[^]*Total document signed[^]*Signature is Valid/);
  expect(qpdfCheck(signed)).toBe(0);
  const text = pdfText(signed);
  expect(text).toContain(moved);
  expect(trains.filter(({ number }) => !text.includes(number))).toEqual([]);
});

test('both examples are offered, and open with no findings', async () => {
  const { user } = window;
  for (const name of [/^Valea Teiului/, /^Podu Morii Triaj/]) {
    await user.click(name);
    expect(await user.findings()).toBe('Nicio constatare');
    await user.click('Biblioteca de planuri');
  }
});

test.each([
  ['empty', '', /gol/],
  ['cut off', planText().slice(0, 300), /rândul \d+/],
  ['newer', planText().replace('"version": 1', '"version": 7'), /versiunea de format 7/],
  ['mistimed', planText({ trains: [stopping('1621', '25:61', '06:02')] }), /rândul \d+.*25:61/],
])('a file that is %s is refused with its name and the cause', async (_, content, cause) => {
  const { user } = window;
  await user.choose(/Deschide un fișier/, window.write('stricat.pgl', content));
  const message = await user.dialog.innerText();
  expect(message).toContain('stricat.pgl');
  expect(message).toMatch(cause);
});

test('an edit is there after a crash and a restart', async () => {
  await window.open({ station: { name: 'De păstrat' }, trains: [stopping('1621', '06:00', '06:10')] });
  await window.user.drag(['06:05', '1'], ['06:35', '2']);
  await window.user.saved();
  await window.app.kill();
  await window.restart();

  await window.user.click(/^De păstrat/);
  expect((await window.plan()).trains).toMatchObject([
    { arrival: { at: '06:30', line: '2' }, departure: { at: '06:40', line: '2' } },
  ]);
});
