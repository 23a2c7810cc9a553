// A token locks after a few wrong PINs, so a try is spent only when it can succeed.
import { InputError, msg } from '../../shared/messages/index.ts';
import { CKR_OK, failure, type Session, tokenInfo } from './token-session.ts';

const CKU = { user: 1, signature: 2 };
const CKF_PROTECTED_AUTHENTICATION_PATH = 0x100;
const CKF_USER_PIN_FINAL_TRY = 0x20000;
const CKF_USER_PIN_LOCKED = 0x40000;
/** CKR_PIN_INCORRECT, CKR_PIN_INVALID and CKR_PIN_LEN_RANGE. */
const WRONG_PIN = [0xa0, 0xa1, 0xa2];
const CKR_PIN_EXPIRED = 0xa3;
const CKR_PIN_LOCKED = 0xa4;
const CKR_USER_ALREADY_LOGGED_IN = 0x100;

async function refusalFor(session: Session, code: number): Promise<InputError> {
  const { label: token, flags } = await tokenInfo(session);
  if (code === CKR_PIN_LOCKED || flags & CKF_USER_PIN_LOCKED) return new InputError(msg('token.lockedPin', { token }));
  if (code === CKR_PIN_EXPIRED) return new InputError(msg('token.expiredPin', { token }));
  if (!WRONG_PIN.includes(code)) return failure('C_Login', code);
  return new InputError(msg(flags & CKF_USER_PIN_FINAL_TRY ? 'token.lastTry' : 'token.wrongPin', { token }));
}

/** Tries the PIN once, for the session or for the signature just begun. An empty PIN is left to a reader's keypad. */
export async function logIn(session: Session, pin: string, purpose: keyof typeof CKU): Promise<void> {
  const bytes = new TextEncoder().encode(pin);
  const code = await session.driver('C_Login', session.handle, CKU[purpose], pin ? bytes : null, bytes.length);
  bytes.fill(0);
  if (code !== CKR_OK && code !== CKR_USER_ALREADY_LOGGED_IN) throw await refusalFor(session, code);
}

export async function withLogin<T>(session: Session, pin: string, use: () => Promise<T>): Promise<T> {
  const { label: token, flags } = await tokenInfo(session);
  if (flags & CKF_USER_PIN_LOCKED) throw new InputError(msg('token.lockedPin', { token }));
  if (!pin && !(flags & CKF_PROTECTED_AUTHENTICATION_PATH)) throw new InputError(msg('token.noPin', { token }));
  await logIn(session, pin, 'user');
  try {
    return await use();
  } finally {
    await session.driver('C_Logout', session.handle);
  }
}
