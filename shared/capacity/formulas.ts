// The formulas of Instruction 115, each written once: the same text is calculated, shown and printed.
// A key begins with the formula's number; one that is a word has none in the regulation.
import type { Key } from './quantities.ts';

export interface Formula {
  article: string;
  result: Key;
  text: string;
  /** Each term is a whole number of trains or wagons, as in the example of art. 2(5). */
  rounding?: 'down' | 'nearest';
  /** Missing from the regulation's text, and rebuilt from its symbols and its neighbours. */
  isRebuilt?: boolean;
  most?: number;
}

function formula(article: string, definition: string, more?: Partial<Formula>): Formula {
  const [result, text = ''] = definition.split(' = ');
  return { article, result: result as Key, text, ...more };
}
const rebuilt = (article: string, definition: string): Formula => formula(article, definition, { isRebuilt: true });
const whole = (article: string, definition: string): Formula => formula(article, definition, { rounding: 'down' });
const practical = (article: string): Formula => formula(article, 'Cp = 0.8 * Ct', { rounding: 'nearest' });

// The speed v0 at which a train stops is zero.
const SLOWING = 'lfr1 / ((vs + vi) / 2)';
const STOPPING = '(ld + (lu + ltr) / 2 - lfr2) / vi + lfr2 / (vi / 2)';

const TIMES = {
  1: formula('2(2)a', 'li = lsp + ls + ld + (lu + ltr) / 2'),
  2: rebuilt('2(2)a', 'ti = tp + 0.06 * ((li - lfr) / vs + lfr / (vs / 2))'),
  '2-terminus': rebuilt('2(2)a', 'ti = tp + 0.06 * (la / vs + (li - la - lfr) / vterm + lfr / (vterm / 2))'),
  sighting: formula('2(2)d', 'la = lp + lfr'),
  3: formula('2(2)a', 'le = ld + (lu + ltr) / 2'),
  4: formula('2(2)a', 'te = tpExit + 0.06 * le / vm'),
  braking2: formula('2(2)b', 'lfr2 = lfr * vi / vs'),
  braking1: formula('2(2)b', 'lfr1 = lfr - lfr2'),
  5: rebuilt('2(2)b', `ti = tp + 0.06 * ((lsp + ls - lfr1) / vs + ${SLOWING} + ${STOPPING})`),
  6: formula('2(2)c', 'lt = lsp + ls + lst + ltr'),
  7: formula('2(2)c', 'tt = tp + 0.06 * lt / vs'),
  8: rebuilt('2(2)c', `tt = tp + 0.06 * ((lsp + ls - lfr1) / vs + ${SLOWING} + (lst + ltr) / vi)`),
  9: rebuilt('2(2)d', 'li = lp + lfr + ls + ld + (lu + ltr) / 2'),
  10: rebuilt('2(2)d', `ti = tp + 0.06 * ((lp + lfr + ls - lfr1) / vs + ${SLOWING} + ${STOPPING})`),
  11: formula('2(2)e', 'lt = lp + lfr + ls + lst + ltr'),
  12: formula('2(2)e', 'tt = tp + 0.06 * lt / vs'),
  13: formula('2(2)e', `tt = tp + 0.06 * ((lp + lfr + ls - lfr1) / vs + ${SLOWING} + (lst + ltr) / vi)`),
};

const passages = (tag: string): string => `Ni_${tag} * ti_${tag} + Ne_${tag} * te_${tag} + Nt_${tag} * tt_${tag}`;

const TRANSIT = {
  permanent: formula('2(5)', `Tc = ${passages('passenger')} + ${passages('parcel')} + Tm_passenger`),
  14: formula('2(3)', 'Td = Ni * ti + Ne * te + Nt * tt + Nl * tl + Nm * tm + No * to + Tc'),
  15: formula('2(4)', 'K = (Td - Tc) / (1440 - Tc)'),
  16: whole('2(5)', 'Ct = Ni / K + Ne / K + Nt / K'),
  17: practical('2(5)'),
  18: formula('3(2)a', 'tLine = ti + tst + te'),
  19: formula('3(2)b', 'tLine_transit = ti_transit + tst_transit + te_transit'),
  20: formula('3(2)c', 'tLine_breakup = ti_breakup + ta1 + tstIn + ta2 + tsc'),
  21: formula('3(2)d', 'tLine_breakup = ti_breakup + ta1 + tstIn + ta2 + ttr'),
  22: formula('3(2)e', 'tLine_formed = tbring + tstOut + te_formed'),
  23: formula('3(3)a', 'Tcal = N_passenger * tLine_passenger + N_parcel * tLine_parcel'),
  24: formula('3(3)b', 'Tgroup = N_transit * tLine_transit + N_breakup * tLine_breakup + N_formed * tLine_formed'),
  25: formula('3(4)', 'K = Tgroup / (1440 * nLines - Tcal)'),
  '25-closed': formula('3(4)', 'K = Tgroup / (1440 * nLines - Tcal - Tclosed)'),
  26: formula('3(4)', 'Kpeak = alpha * Tgroup / (1440 * nLines - Tcal)'),
  '26-closed': formula('3(4)', 'Kpeak = alpha * Tgroup / (1440 * nLines - Tcal - Tclosed)'),
  hourly: formula('3(4)', 'Nmed = (N_passenger + N_parcel + N_transit + N_breakup + N_formed) / 24'),
  27: formula('3(4)', 'alpha = Nmax / Nmed'),
  28: whole('3(5)', 'Ct = N_transit / K + N_breakup / K + N_formed / K'),
  29: practical('3(5)'),
};

const PROCESSING = {
  30: formula('4(2)', 'T = Nd * td + Ndg * tdg + Ndcv * tdcv + Nc * tc + Ncg * tcg + Nccv * tccv + Nm * tm + To + Tc'),
  31: formula('4(3)', 'K = (T - Tc - To) / (1440 - Tservice - Tc - To)'),
  '31-relief': formula('4(3)', 'K = (T - Tc - To) / (1440 - Tc - To)'),
  32: whole('4(4)', 'Ct = Nd / K + Ndg / K + Ndcv / K + Nc / K + Ncg / K + Nccv / K'),
  33: formula('5 A(1)a', 'tdNorm = trun + tpush + thump + tpress'),
  34: formula('5 A(1)a', 'trun = 0.06 * lm / vrun'),
  35: formula('5 A(1)a', 'tpush = 0.06 * lpush / vpush'),
  36: formula('5 A(1)a', 'thump = 0.06 * m * lv / vhump'),
  37: formula('5 A(1)b', 'tdNorm = trun + tad + thump + tpress'),
  38: formula('5 A(1)b', 'tad = 0.06 * (lpull / vpull + lpush / vpush)'),
  39: formula('5 A(2)', 'T = Nd * td + To'),
  '39-makeup': formula('5 B(4)', 'T = Nd * td + Nc * tc + To'),
  40: formula('5 A(2)', 'To = No * to'),
  41: formula('5 A(3)', 'K = (T - To) / (1440 - Tservice - To)'),
  '41-relief': formula('5 A(3)', 'K = (T - To) / (1440 - To)'),
  42: whole('5 A(4)', 'Ct = Nd / K'),
  '42-makeup': whole('5 B(4)', 'Ct = Nd / K + Nc / K'),
  43: whole('5 A(4)', 'CtWagons = Nd * m / K'),
  44: formula('5 B(1)', 'tdNorm = tpush + thump'),
  45: formula('5 B(3)', 'K = (T - To) / (1440 - To)'),
  practical: practical('1(7)'),
  load: formula('2(4)', 'K = Nfreight / Ct'),
};

const GOODS = {
  46: whole('6(1)', 'CtWagons = lfront / lv * nRounds'),
  47: formula('6(6)', 'nRounds = 1440 / (tmi + tcargo + tms)'),
  plant: whole('7', 'CtWagons = min(Cfront, Cplant)'),
  tonnage: whole('6(2)', 'CtTonnes = CtWagons * perWagon'),
  48: whole('8(1)', 'CtTonnes = S * g / (q * tStored)'),
  49: formula('8(1)', 'q = 30 * Qmax / Qmonth'),
  daily: formula('8(1)', 'Qmed = Qmonth / 30'),
  50: whole('9(4)', 'Cpark1 = sum(nPark * ltr) / lv'),
  51: whole('9(4)', 'Cpark2 = 0.65 * sum(lu) / lv'),
  52: whole('9(4)', 'Cpark3 = 0.85 * sum(lu) / lv'),
  53: whole('9(4)', 'Cpark4 = sum(lu) / lv'),
  54: formula('9(4)', 'Cpark = Cpark1 + Cpark2 + Cpark3 + Cpark4'),
};

const SUMMARY = {
  stage: whole('11(3)', 'Cstage = Cown * Nstage / Nown'),
  transit: formula('10(2)', 'Ctransit = min(Cstage)'),
  processing: formula('10(3)', 'Cprocess = min(Cstage)'),
  unprocessed: whole('11(4)', 'Nunprocessed = Ctransit - Cprocess'),
};

const PACKET = 'Tpair + (Kgroup - 1) * (I_1 + I_2)';
const PACKETS = 'Tpair + (Kgroup_1 - 1) * I_1 + (Kgroup_2 - 1) * I_2';

const SECTIONS = {
  57: formula('18(2)a', 'Tp = t_1 + t_2 + a1 + a2'),
  58: formula('18(2)c', 'Tp = t_1 + t_2 + asn + a2'),
  59: whole('18(3)', 'CtPairs = 1440 / Tp - e * NcalPairs'),
  60: practical('18(3)'),
  61: formula(
    '18(5)',
    'Tp = Kgroup_1 * t_1 + (Kgroup_1 - 1) * aFollow_1 + a1 + Kgroup_2 * t_2 + (Kgroup_2 - 1) * aFollow_2 + a2',
  ),
  62: whole('18(6)', 'Ct = (1440 * Kgroup_1 / Tp - e * Ncal_1) + (1440 * Kgroup_2 / Tp - e * Ncal_2)'),
  63: practical('18(6)'),
  64: formula('19(3)', 'Tp = Tpair + 2 * I_1 + Tpair - a2 + 2 * I_2 + a2'),
  65: formula('19(3)', 'Tp = Tpair + (Tpair + 2 * I_1 + 2 * I_2)'),
  66: formula('19(3)', `Tp = Tpair + (${PACKET})`),
  67: whole('19(3)', `CtPairs = 1440 / (Tpair * (1 - share) + (${PACKET}) * share / Kgroup) - e * NcalPairs`),
  68: formula('19(3)', 'share = Npackets / Nall', { most: 1 }),
  69: formula('19(3)', 'I = 0.06 * lmin / V'),
  70: formula('19(3)', 'lmin = 2 * lblock + ltr'),
  71: formula('19(3)', 'I = tsee + 0.06 * lmin / V'),
  72: formula('19(3)', 'lmin = lfr + lblock + ltr'),
  73: practical('19(3)'),
  packets: formula('19(4)', `Tp = Tpair + (${PACKETS})`),
  74: whole('19(4)', `Ct = 1440 / (Tpair * (1 - share) / 2 + (${PACKETS}) * share / (Kgroup_1 + Kgroup_2)) - e * Ncal`),
  75: practical('19(4)'),
  76: whole('19(4)', 'Nsense_1 = qPackets * (Kgroup_1 + 1)'),
  77: whole('19(4)', 'Nsense_2 = qPackets * (Kgroup_2 + 1)'),
  78: formula('19(4)', 'qPackets = Cp / (Kgroup_1 + Kgroup_2 + 2)'),
  79: formula('20(1)', 'Tp = t1 + I_1 + t2 + a1 + t3 + t4 + I_2 + a2'),
  80: formula('20(2)a', 'I = t1 + tnotice'),
  81: formula('20(2)a', 'I = t2 + tnotice + tpPost + 0.06 * (lspPost + lsPost) / V'),
  82: formula('20(2)b', 'I = t1 + tnotice + tpPost + 0.06 * (lspA + lsA + ldA + luA / 2) / V'),
  83: formula('20(2)b', 'I = t2 + tnotice + tpPost + 0.06 * (lspA + lsA) / V'),
  pair: formula('20(2)', 'Tpair = t1 + t2 + t3 + t4 + a1 + a2'),
  84: formula('20(2)', 'Tp = Tpair + I_1 + I_2'),
  85: whole('20(3)', 'CtPairs = 2 * 1440 / Tp - e * NcalPairs'),
  86: practical('20(3)'),
  87: formula('21(1)', 'Tp = t + tnotice'),
  88: whole('21(1)', 'Ct = 1440 / Tp - e * Ncal'),
  89: practical('21(1)'),
  90: formula('21(2)', 'Tp = I'),
  91: whole('21(2)', 'Ct = 1440 / I - e * Ncal'),
  92: practical('21(2)'),
  93: formula('21(3)', 'Tp = I'),
  94: formula('21(3)', 'I = t + tnotice'),
  95: whole('21(3)', 'Ct = 1440 / Tp - e * Ncal'),
  96: practical('21(3)'),
  98: practical('21(4)'),
};

/** Formula 97 is that of the section's own case, over a day less the time for which the line is held. */
function held({ result, text }: Formula): Formula {
  return whole('21(4)', `${result} = ${text.replaceAll('1440', '(1440 - tHeld)')}`);
}

const HELD = {
  '97-59': held(SECTIONS[59]),
  '97-62': held(SECTIONS[62]),
  '97-67': held(SECTIONS[67]),
  '97-74': held(SECTIONS[74]),
  '97-85': held(SECTIONS[85]),
  '97-88': held(SECTIONS[88]),
  '97-91': held(SECTIONS[91]),
  '97-95': held(SECTIONS[95]),
};

export const FORMULAS = { ...TIMES, ...TRANSIT, ...PROCESSING, ...GOODS, ...SUMMARY, ...SECTIONS, ...HELD };
export type FormulaKey = keyof typeof FORMULAS;

export function numberOf(key: FormulaKey): number | undefined {
  return Number.parseInt(String(key)) || undefined;
}
