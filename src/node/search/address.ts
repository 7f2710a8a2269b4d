// A search server's address, taken apart so that its credentials go no further than the request.
import { UsageError } from '../../core/errors';

export interface Address {
  /** All before the index's name, with no credentials and no final slash. */
  base: string;
  /** An index, alias or pattern, or Solr's core or collection; still percent-encoded. */
  index: string;
  /** For messages and for the corpus. */
  name: string;
  query?: string;
  user?: string;
  password?: string;
}

const SCHEME = /^[a-z][a-z\d+.-]+:\/\//i;
/** Up to the last @ before any query, since people leave a password's @, / and ? as they are. */
const CREDENTIALS = /^(?:[^/:?]*:(?:(?![?&]q=).)*|[^/?]*)@/s;
const EXAMPLE = 'Write it as https://HOST:PORT/INDEX or https://HOST:PORT/solr/COLLECTION';

export const isAddress = (text: string): boolean => SCHEME.test(text);

export function withoutCredentials(address: string): string {
  const [scheme = ''] = SCHEME.exec(address) ?? [];
  return scheme + address.slice(scheme.length).replace(CREDENTIALS, '');
}

/** A lone % in a password is meant as itself. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function parseAddress(address: string): Address {
  const shown = withoutCredentials(address);
  const refuse = (reason: string): never => {
    // Another parameter may be a key.
    throw new UsageError(`${shown.replace(/[?#].*/s, '')}: ${reason}.`);
  };
  if (!/^https?:\/\//i.test(shown) || !URL.canParse(shown))
    refuse(`this is not the address of a search server. ${EXAMPLE}`);
  const [credentials] = CREDENTIALS.exec(address.replace(SCHEME, '')) ?? [''];
  const url = new URL(shown);
  // Either reading of such an address could send a password to the wrong host.
  if (/[/?#]/.test(credentials) || url.pathname.includes('@')) {
    throw new UsageError(
      'An address has a /, ? or # before an @. In a password write them as %2F, %3F and %23; elsewhere write @ as %40.',
    );
  }
  if (url.hash) refuse('the address has a #. In a query write it as %23');
  if ([...url.searchParams.keys()].some((key, at) => key !== 'q' || at > 0))
    refuse('the address may end in ?q=QUERY, but has other parameters. In a query write & as %26');

  const path = url.pathname.split('/').filter(Boolean);
  if (path.at(-1) === '_search' || (path.at(-1) === 'select' && path.length > 1)) path.pop();
  const index = path.pop() ?? refuse(`the address names no index. ${EXAMPLE}`);
  const [, user, password] = /^([^:]*)(?::(.*))?@$/s.exec(credentials) ?? [];
  return {
    base: [url.origin, ...path].join('/'),
    index,
    name: `${decoded(index).replaceAll('/', ' ')} at ${url.host}`,
    query: url.searchParams.get('q') ?? undefined,
    user: user && decoded(user),
    password: password && decoded(password),
  };
}
