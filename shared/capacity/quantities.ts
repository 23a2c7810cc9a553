// Every quantity of the capacity formulas: its symbol in the regulation, with `_` before the subscript, and its unit.
import { MAX_CAPACITY_VALUE } from '../plan/capacity-data.ts';
import { MAX_METRES } from '../plan/values.ts';
import { MINUTES_PER_DAY } from '../time/clock.ts';

const ANY = { least: 0, most: MAX_CAPACITY_VALUE };

/** What may be typed in each unit. */
export const UNITS = {
  metres: { least: 0, most: MAX_METRES },
  minutes: { least: 0, most: MINUTES_PER_DAY },
  /** A sum over several lines, which may exceed the day. */
  total: ANY,
  speed: { least: 1, most: 400 },
  count: ANY,
  group: { least: 1, most: 99, isWhole: true },
  ratio: { least: 0, most: 99 },
  trains: ANY,
  pairs: ANY,
  wagons: ANY,
  wagonsDaily: ANY,
  tonnes: ANY,
  tonnesDaily: ANY,
  area: ANY,
  density: ANY,
  days: { least: 0, most: 366 },
};
export type Unit = keyof typeof UNITS;

const BY_UNIT = {
  metres: {
    ...{ lsp: 'l_sp', ls: 'l_s', ld: 'l_d', lu: 'l_u', ltr: 'l_tr', lfr: 'l_fr', lst: 'l_st', lp: 'l_p', la: 'l_a' },
    ...{ ldExit: 'l_d', li: 'l_i', le: 'l_e', lfr1: 'l_fr1', lfr2: 'l_fr2', lt: 'l_trecere', ltd: 'l_trecere d' },
    ...{ lm: 'l_m', lpush: 'l_împ', lpull: 'l_trag', lv: 'l_v', lfront: 'l_u' },
    ...{
      lblock: 'l_bloc',
      lmin: 'l_min',
      lspPost: 'l_sp',
      lsPost: 'l_s',
      lspA: 'l_sp',
      lsA: 'l_s',
      ldA: 'l_d',
      luA: 'l_u',
    },
  },
  minutes: {
    ...{ tp: 't_p', tpExit: 't_p', ti: 't_i', te: 't_e', tt: 't_trecere', ttd: 't_trecere d' },
    ...{ tl: 't_l', tm: 't_m', to: 't_o', Tm: 'T_m', Tc: 'T_c', Td: 'T_d', To: 'T_o', Tservice: 'T_echipare' },
    ...{
      tst: 't_st',
      tLine: 't',
      ta1: 't_a1',
      ta2: 't_a2',
      tstIn: 't′_st',
      tstOut: 't″_st',
      tsc: 't_sc',
      ttr: 't_tr',
      tbring: 't_ad',
    },
    ...{ td: 't_d', tdg: 't_dg', tdcv: 't_dcv', tc: 't_c', tcg: 't_cg', tccv: 't_ccv' },
    ...{ trun: 't_m', tpush: 't_împ', thump: 't_triere', tpress: 't_pres', tad: 't_ad', tdNorm: 't_d' },
    ...{ tmi: 't_mi', tcargo: 't_înc.desc.', tms: 't_ms' },
    ...{
      t: 't',
      a1: 'a_1',
      a2: 'a_2',
      asn: 'a_sn',
      aFollow: 'a_u',
      Tp: 'T_p',
      Tpair: 'T′_p',
      I: 'I',
      tsee: 't_p',
      tHeld: 't',
    },
    ...{ t1: 't_1', t2: 't_2', t3: 't_3', t4: 't_4', tnotice: 't_reaviz', tpPost: 't_p' },
  },
  total: { Tcal: 'T_căl', Tclosed: 'T_înch', Tgroup: 'T', T: 'T' },
  speed: {
    ...{
      vs: 'v_s',
      vi: 'v_i',
      vm: 'v_m',
      vterm: 'v_term',
      vrun: 'v_m',
      vpush: 'v_împ',
      vpull: 'v_trag',
      vhump: 'v_triere',
      V: 'V',
    },
  },
  count: {
    ...{
      Ni: 'N_i',
      Ne: 'N_e',
      Nt: 'N_trecere',
      Nl: 'N_l',
      Nm: 'N_m',
      No: 'N_o',
      N: 'N',
      Nmax: 'N_max',
      Nmed: 'N_med',
    },
    ...{ Nd: 'N_d', Ndg: 'N_dg', Ndcv: 'N_dcv', Nc: 'N_c', Ncg: 'N_cg', Nccv: 'N_ccv', nRounds: 'n', nPark: 'n' },
    ...{ Npackets: 'N_pachete', Nall: 'N_total', qPackets: 'q' },
  },
  group: { Kgroup: 'K', nLines: 'n' },
  ratio: { K: 'K', Kpeak: 'K_v', alpha: 'α', q: 'q', e: 'e', share: 'α' },
  trains: {
    ...{ Ct: 'C_t', Cp: 'C_p', CtPeak: 'C_tv', CpPeak: 'C_pv', Ncal: 'N_căl', Nfreight: 'N_mf', Nsense: 'N' },
    ...{
      Cown: 'C_p',
      Nown: 'N_el',
      Nstage: 'N',
      Cstage: 'C',
      Ctransit: 'C_tranzit',
      Cprocess: 'C_prelucrare',
      Nunprocessed: 'N_fp',
    },
  },
  pairs: { CtPairs: 'C_t', CpPairs: 'C_p', NcalPairs: 'N_căl', NfreightPairs: 'N_mf' },
  wagons: { m: 'm', Cpark1: 'C_parc1', Cpark2: 'C_parc2', Cpark3: 'C_parc3', Cpark4: 'C_parc4', Cpark: 'C_parc tot' },
  wagonsDaily: { CtWagons: 'C_t', CpWagons: 'C_p', Cfront: 'C_î-d', Cplant: 'C_utilaje', Nwagons: 'N_vag' },
  tonnes: { perWagon: 'g_v', Qmonth: 'Q_l' },
  tonnesDaily: { CtTonnes: 'C_t', CpTonnes: 'C_p', Qmax: 'Q_max/zi', Qmed: 'Q_med/zi' },
  area: { S: 'S' },
  density: { g: 'g' },
  days: { tStored: 't' },
} satisfies Record<Unit, Record<string, string>>;

export type QuantityId = { [U in Unit]: keyof (typeof BY_UNIT)[U] }[Unit];

export const QUANTITIES = Object.fromEntries(
  Object.entries(BY_UNIT).flatMap(([unit, symbols]) =>
    Object.entries(symbols).map(([id, symbol]) => [id, { symbol, unit }]),
  ),
) as Record<QuantityId, { symbol: string; unit: Unit }>;

/** Tell apart the uses of one quantity, and are added to its subscript. */
export const TAGS = {
  freight: 'mf',
  passenger: 'căl',
  parcel: 'col',
  transit: 'trz',
  breakup: 'd',
  formed: 'f',
  arriving: 'sos',
  departing: 'exp',
  1: '1',
  2: '2',
  X: 'X',
  Y: 'Y',
};
export type Tag = `${keyof typeof TAGS}`;

/** Names a quantity in formulas and in the plan file. */
export type Key = QuantityId | `${QuantityId}_${Tag}`;

export function partsOfKey(key: Key): [QuantityId, Tag | undefined] {
  return key.split('_') as [QuantityId, Tag | undefined];
}

export const unitOf = (key: Key): Unit => QUANTITIES[partsOfKey(key)[0]].unit;

export function isKey(text: string): text is Key {
  const [id = '', tag, ...rest] = text.split('_');
  return Object.hasOwn(QUANTITIES, id) && (tag === undefined || Object.hasOwn(TAGS, tag)) && rest.length === 0;
}

export function symbolOf(key: Key): [main: string, subscript: string] {
  const [id, tag] = partsOfKey(key);
  const [main = '', subscript] = QUANTITIES[id].symbol.split('_');
  // In a font with no serifs, a length l could not be told from a headway I.
  return [main === 'l' ? 'ℓ' : main, [subscript, tag && TAGS[tag]].filter(Boolean).join(' ')];
}
