import { UsageError } from '../../core/errors';
import type { Address } from './address';

export interface Credentials {
  /** The value of the Authorization header. */
  authorization?: string;
  /** Every spelling in which a server might quote them back, longest first. */
  secrets: string[];
}

export const HOW_TO_SIGN_IN =
  'Set LEXISCOPE_SEARCH_USER and LEXISCOPE_SEARCH_PASSWORD, or LEXISCOPE_SEARCH_API_KEY or LEXISCOPE_SEARCH_TOKEN';

function credentials(scheme: string, value: string, password = ''): Credentials {
  const spellings = [value, value.replace(/=+$/, ''), password].flatMap((secret) => [
    secret,
    encodeURIComponent(secret),
    JSON.stringify(secret).slice(1, -1),
  ]);
  const secrets = spellings.filter(Boolean).sort((a, b) => b.length - a.length);
  return { authorization: `${scheme} ${value}`, secrets };
}

/** Those in the address, or else those in the environment. */
export function credentialsFor(address: Address): Credentials {
  const { env } = process;
  const user = address.user || env.LEXISCOPE_SEARCH_USER;
  const password = address.password ?? env.LEXISCOPE_SEARCH_PASSWORD ?? '';
  if (user) {
    const pair = Buffer.from(`${user}:${password}`).toString('base64');
    return credentials('Basic', pair, password);
  }
  for (const [variable, scheme] of [
    ['LEXISCOPE_SEARCH_API_KEY', 'ApiKey'],
    ['LEXISCOPE_SEARCH_TOKEN', 'Bearer'],
  ]) {
    const key = env[variable]?.trim();
    if (!key) continue;
    // `fetch` would refuse it too, but quote it.
    if (!/^[!-~]+$/.test(key))
      throw new UsageError(`${variable} has a space or another character that a key cannot have.`);
    return credentials(scheme, key);
  }
  if (password) throw new UsageError('There is a password but no user. Set LEXISCOPE_SEARCH_USER.');
  return { secrets: [] };
}
