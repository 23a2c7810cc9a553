export const FORMAT_VERSION = 1;

export const INTERLOCKINGS = ['electronic', 'relay', 'mechanical', 'key-lock'] as const;

/** In the order of the sheet's rows (art. 13(2)). */
export const ROLES = [
  'reception',
  'reception-departure',
  'breakup-lead',
  'hump',
  'sorting',
  'makeup-lead',
  'resorting-hump',
  'resorting',
  'departure',
  'goods-shed',
  'public-loading',
  'weighbridge',
  'siding',
  'industrial',
  'servicing',
] as const;

export const TRAIN_TYPES = ['passenger', 'parcel', 'freight'] as const;
export const WAGON_KINDS = ['transit', 'processed', 'local'] as const;
export const SIDES = ['arrival', 'departure'] as const;

export const OPERATION_KINDS = [
  'process',
  'breakup',
  'makeup',
  'shunt',
  'light-run',
  'hostile',
  'water',
  'service',
  'crew-change',
  'closure',
] as const;

export const NORMS = [
  'entry',
  'exit',
  'arrivalInspection',
  'breakup',
  'makeup',
  'transfer',
  'departureInspection',
  'lightRun',
  'placing',
  'cargo',
  'servicing',
  'wagonLength',
] as const;

/** Those who sign, in the order of the title block (art. 13(6)). */
export const SIGNER_ROLES = ['drafted', 'chief', 'checked', 'approved'] as const;

export type Role = (typeof ROLES)[number];
export type TrainType = (typeof TRAIN_TYPES)[number];
export type WagonKind = (typeof WAGON_KINDS)[number];
export type Side = (typeof SIDES)[number];
export type OperationKind = (typeof OPERATION_KINDS)[number];
export type Norm = (typeof NORMS)[number];
export type SignerRole = (typeof SIGNER_ROLES)[number];

/** A locomotive's run from one line to another. */
export function isRun(kind: OperationKind): boolean {
  return kind === 'shunt' || kind === 'light-run';
}

/** Work that takes a hump or a lead for itself. */
export function isSortingWork(kind: OperationKind): boolean {
  return kind === 'breakup' || kind === 'makeup';
}

/** What T_echipare of formula 56 is made of (art. 16(4)). */
export function isServicing(kind: OperationKind): boolean {
  return kind === 'water' || kind === 'service' || kind === 'crew-change';
}

export function isLoadingPoint(role: Role | undefined): boolean {
  return role === 'goods-shed' || role === 'public-loading' || role === 'industrial';
}

/** Lines where wagons are meant to stand and gather, so that standing there is not drawn as waiting. */
export function gathersWagons(role: Role | undefined): boolean {
  return role === 'sorting' || role === 'resorting' || role === 'siding';
}

/** A hump or a lead: where trains are broken up and made up. */
export function isWorkLine(role: Role | undefined): boolean {
  return role === 'hump' || role === 'breakup-lead' || role === 'makeup-lead' || role === 'resorting-hump';
}

export function takesTrains(role: Role | undefined): boolean {
  return role === 'reception' || role === 'reception-departure' || role === 'departure';
}

/** `sheet` is one page of whatever size it takes. */
export const PAPERS = ['sheet', 'A3', 'A4'] as const;
export type Paper = (typeof PAPERS)[number];

/** What a PDF shows of its plan. */
export const SUBJECTS = ['plan', 'capacity'] as const;
export type Subject = (typeof SUBJECTS)[number];

export const FORMATS = ['pdf', 'svg', 'xlsx'] as const;
export type Format = (typeof FORMATS)[number];

/** For the station, the Region and the central office (art. 13(1)). */
export const COPIES = ['1', '2', '3'] as const;
export type Copy = (typeof COPIES)[number];
