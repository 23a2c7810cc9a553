// The C interface of a PKCS#11 driver (version 2.40), reached through koffi, which needs no compiler.
import type { LibraryHandle, TypeObject } from 'koffi';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { InputError, msg } from '../../shared/messages/index.ts';

type Koffi = typeof import('koffi').default;

/** Each function's place in CK_FUNCTION_LIST, and its parameters. */
const FUNCTIONS = {
  C_Initialize: [0, 'CK_C_INITIALIZE_ARGS *'],
  C_Finalize: [1, 'void *'],
  C_GetSlotList: [4, 'uint8_t, _Out_ ulong *, _Inout_ ulong *'],
  C_GetTokenInfo: [6, 'ulong, _Out_ CK_TOKEN_INFO *'],
  C_GetMechanismList: [7, 'ulong, _Out_ ulong *, _Inout_ ulong *'],
  C_OpenSession: [12, 'ulong, ulong, void *, void *, _Out_ ulong *'],
  C_CloseSession: [13, 'ulong'],
  C_Login: [18, 'ulong, ulong, void *, ulong'],
  C_Logout: [19, 'ulong'],
  C_GetAttributeValue: [24, 'ulong, ulong, _Inout_ CK_ATTRIBUTE *, ulong'],
  C_FindObjectsInit: [26, 'ulong, CK_ATTRIBUTE *, ulong'],
  C_FindObjects: [27, 'ulong, _Out_ ulong *, ulong, _Out_ ulong *'],
  C_FindObjectsFinal: [28, 'ulong'],
  C_SignInit: [42, 'ulong, CK_MECHANISM *, ulong'],
  C_Sign: [43, 'ulong, void *, ulong, void *, _Inout_ ulong *'],
} as const;

export type FunctionName = keyof typeof FUNCTIONS;

/** A CK_ULONG. Handles may use all 64 bits, and then arrive as bigint. */
export type Ulong = number | bigint;

/** Calls a function off the main thread, since a token can take seconds, and gives its CKR_ code. */
export type Driver = (name: FunctionName, ...args: unknown[]) => Promise<number>;

interface Binding {
  koffi: Koffi;
  functionList: TypeObject;
}

/** On Windows a CK_ULONG has 32 bits, and structures have no padding. */
const IS_WINDOWS = process.platform === 'win32';
/** koffi's default for calls off the main thread is far less than drivers get in other programs. */
const STACK_BYTES = 4 * 2 ** 20;

export function ulongBytes(value: number): Buffer {
  return Buffer.from((IS_WINDOWS ? Uint32Array.of(value) : BigUint64Array.of(BigInt(value))).buffer);
}

async function bind(): Promise<Binding> {
  const { default: koffi } = await import('koffi').catch(() => {
    throw new InputError(msg('token.noSupport'));
  });
  koffi.config({ async_stack_size: STACK_BYTES });
  const struct = IS_WINDOWS ? koffi.pack : koffi.struct;
  const bytes = (length: number): TypeObject => koffi.array('uint8_t', length, 'Typed');
  struct('CK_C_INITIALIZE_ARGS', { mutexFunctions: koffi.array('uintptr_t', 4), flags: 'ulong', reserved: 'void *' });
  struct('CK_ATTRIBUTE', { type: 'ulong', value: 'void *', length: 'ulong' });
  struct('CK_MECHANISM', { type: 'ulong', parameter: 'void *', length: 'ulong' });
  struct('CK_TOKEN_INFO', {
    label: bytes(32),
    makerModelAndSerial: bytes(64),
    flags: 'ulong',
    limits: koffi.array('ulong', 10),
    versionsAndTime: bytes(20),
  });
  return { koffi, functionList: struct({ version: bytes(2), functions: koffi.array('void *', 68) }) };
}

let binding: Promise<Binding> | undefined;
/** Libraries are kept, since koffi unloads those it collects, and a driver may leave threads running. */
const loaded = new Map<string, { library: LibraryHandle; driver: Driver }>();
/** Keeps buffers from being collected while the driver has their addresses. */
const inUse = new Set<unknown[]>();

function driverIn(library: LibraryHandle, { koffi, functionList }: Binding): Driver {
  // The only function that every driver must export by name.
  const list = [null];
  if (library.func('ulong C_GetFunctionList(_Out_ void **)')(list) !== 0 || !list[0]) throw new Error('No functions.');
  const addresses: unknown[] = koffi.decode(list[0], functionList).functions;
  const functions = Object.fromEntries(
    Object.entries(FUNCTIONS).map(([name, [place, parameters]]) => {
      const prototype = koffi.proto(`ulong (${parameters})`);
      return [name, promisify(koffi.decode(addresses[place], prototype).async)];
    }),
  );
  return async (name, ...args) => {
    inUse.add(args);
    try {
      return Number(await functions[name]?.(...args));
    } finally {
      inUse.delete(args);
    }
  };
}

export async function loadDriver(module: string): Promise<Driver> {
  // Given a bare name, the system would search its own folders for a library.
  const path = resolve(module);
  if (!existsSync(path)) throw new InputError(msg('token.noDriver', { module }));
  const bound = await (binding ??= bind());
  const known = loaded.get(path);
  if (known) return known.driver;
  try {
    const library = bound.koffi.load(path);
    const driver = driverIn(library, bound);
    loaded.set(path, { library, driver });
    return driver;
  } catch {
    throw new InputError(msg('token.notDriver', { module }));
  }
}
