// The token lives as long as the tab. A cookie would also go to every other port of this host.
const KEY = 'selvedge.token';

let held: string | undefined;

/** A browser may forbid storage. The token then lasts until the page is loaded again. */
function stored<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export function currentToken(): string | undefined {
  return held ?? stored((storage) => storage.getItem(KEY)) ?? undefined;
}

export function keepToken(token: string | undefined): void {
  held = token;
  stored((storage) => (token === undefined ? storage.removeItem(KEY) : storage.setItem(KEY, token)));
}
