// Opens the tokens that a driver sees, reads from them, and closes them again.
import { InputError, msg } from '../../shared/messages/index.ts';
import { type Driver, type FunctionName, loadDriver, type Ulong, ulongBytes } from './token-binding.ts';

export const CKR_OK = 0;
const CKR_CRYPTOKI_ALREADY_INITIALIZED = 0x191;
/** CKR_DEVICE_REMOVED, CKR_TOKEN_NOT_PRESENT and CKR_TOKEN_NOT_RECOGNIZED. */
const NO_TOKEN = [0x32, 0xe0, 0xe1];
/** CKR_ATTRIBUTE_SENSITIVE and CKR_ATTRIBUTE_TYPE_INVALID. */
const NO_ATTRIBUTE = [0x11, 0x12];
const CKF_OS_LOCKING_OK = 2;
const CKF_SERIAL_SESSION = 4;

export const CKA = { CLASS: 0, VALUE: 0x11, KEY_TYPE: 0x100, ID: 0x102, SIGN: 0x108, ALWAYS_AUTHENTICATE: 0x202 };

export interface Session {
  driver: Driver;
  slot: Ulong;
  handle: Ulong;
}

export function failure(step: FunctionName, code: number): InputError {
  if (NO_TOKEN.includes(code)) return new InputError(msg('token.absent'));
  return new InputError(msg('token.failed', { step, code: `0x${code.toString(16).toUpperCase()}` }));
}

export async function must(driver: Driver, step: FunctionName, ...args: unknown[]): Promise<void> {
  const code = await driver(step, ...args);
  if (code !== CKR_OK) throw failure(step, code);
}

/** Lists are asked for twice: first for their length. */
export async function readList(driver: Driver, step: FunctionName, subject: Ulong): Promise<Ulong[]> {
  const count: [number] = [0];
  await must(driver, step, subject, null, count);
  if (count[0] === 0) return [];
  const items = new Array<Ulong>(count[0]).fill(0);
  await must(driver, step, subject, items, count);
  return items.slice(0, count[0]);
}

export async function tokenInfo({ driver, slot }: Session): Promise<{ label: string; flags: number }> {
  const info = { label: new Uint8Array(), flags: 0 };
  await must(driver, 'C_GetTokenInfo', slot, info);
  return { label: Buffer.from(info.label).toString().replaceAll('\0', ' ').trim(), flags: Number(info.flags) };
}

/** The objects that have all these attributes. */
export async function findObjects({ driver, handle }: Session, wanted: [number, number | Buffer][]): Promise<Ulong[]> {
  const template = wanted.map(([type, given]) => {
    const value = typeof given === 'number' ? ulongBytes(given) : given;
    return { type, value, length: value.length };
  });
  await must(driver, 'C_FindObjectsInit', handle, template, template.length);
  const objects: Ulong[] = [];
  for (;;) {
    const object: [Ulong] = [0];
    const count = [0];
    await must(driver, 'C_FindObjects', handle, object, 1, count);
    if (count[0] === 0) break;
    objects.push(object[0]);
  }
  await must(driver, 'C_FindObjectsFinal', handle);
  return objects;
}

/** Empty if the object has no such attribute. */
export async function readAttribute({ driver, handle }: Session, object: Ulong, type: number): Promise<Buffer> {
  const size = { type, value: null, length: 0 };
  const code = await driver('C_GetAttributeValue', handle, object, size, 1);
  if (code !== CKR_OK && !NO_ATTRIBUTE.includes(code)) throw failure('C_GetAttributeValue', code);
  // A length of -1 also means that there is no value.
  if (code !== CKR_OK || size.length === 0 || size.length >= 2 ** 32 - 1) return Buffer.of();
  const value = Buffer.alloc(size.length);
  const filled = { type, value, length: value.length };
  await must(driver, 'C_GetAttributeValue', handle, object, filled, 1);
  return value.subarray(0, filled.length);
}

async function openAll<T>(module: string, use: (sessions: Session[]) => Promise<T>): Promise<T> {
  const driver = await loadDriver(module);
  const started = await driver('C_Initialize', { mutexFunctions: [0, 0, 0, 0], flags: CKF_OS_LOCKING_OK });
  if (started !== CKR_OK && started !== CKR_CRYPTOKI_ALREADY_INITIALIZED) throw failure('C_Initialize', started);
  const sessions: Session[] = [];
  try {
    let problem = new InputError(msg('token.absent'));
    const onlyWithToken = 1;
    for (const slot of await readList(driver, 'C_GetSlotList', onlyWithToken)) {
      const handle: [Ulong] = [0];
      const code = await driver('C_OpenSession', slot, CKF_SERIAL_SESSION, null, null, handle);
      // A blank or foreign card in another reader must not hide the token.
      if (code === CKR_OK) sessions.push({ driver, slot, handle: handle[0] });
      else if (!NO_TOKEN.includes(code)) problem = failure('C_OpenSession', code);
    }
    if (sessions.length === 0) throw problem;
    return await use(sessions);
  } finally {
    for (const { handle } of sessions) await driver('C_CloseSession', handle);
    if (started === CKR_OK) await driver('C_Finalize', null);
  }
}

let queue: Promise<unknown> = Promise.resolve();

/** One session for each token. Callers take turns, since a driver is started and ended for the whole process. */
export function withSessions<T>(module: string, use: (sessions: Session[]) => Promise<T>): Promise<T> {
  const result = queue.then(() => openAll(module, use));
  queue = result.catch(() => undefined);
  return result;
}
