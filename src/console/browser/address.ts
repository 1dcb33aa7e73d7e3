// Where the reader is stands in the fragment, as `#site?name=shop&page=2`, which is sent to no server.

export type Parameters = Readonly<Record<string, string | undefined>>;

export interface Address {
  readonly view: string;
  readonly parameters: Parameters;
}

export function currentAddress(): Address {
  const [, view, search] = /^#?([^?]*)(.*)$/s.exec(location.hash) ?? [];
  return { view: view || 'sites', parameters: Object.fromEntries(new URLSearchParams(search)) };
}

export function withQuery(path: string, parameters: Parameters): string {
  const search = new URLSearchParams(
    Object.entries(parameters).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
  return search.size > 0 ? `${path}?${search}` : path;
}

export function linkTo(view: string, parameters: Parameters = {}): string {
  return withQuery(`#${view}`, parameters);
}

/** The current address with some parameters changed. */
export function linkWith(changes: Parameters): string {
  const { view, parameters } = currentAddress();
  return linkTo(view, { ...parameters, ...changes });
}
