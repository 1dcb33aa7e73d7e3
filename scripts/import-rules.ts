/** What each file imports: files by their path from the project's root, packages by name. */
export type Graph = ReadonlyMap<string, readonly string[]>;

interface Boundary {
  readonly files: RegExp;
  /** What they must not import, directly or through others. */
  readonly never: RegExp;
  readonly reason: string;
}

const BOUNDARIES: readonly Boundary[] = [
  {
    files: /^src\/expression\//,
    never: /^src\/(?!steps\.ts|expression\/)/,
    reason: 'expressions depend on nothing else',
  },
  {
    files: /^src\/model\//,
    never: /^src\/(?!steps\.ts|expression\/|model\/)/,
    reason: 'the model depends on expressions only',
  },
  {
    files: /^src\/engine\//,
    never: /^src\/(?!steps\.ts|expression\/|model\/|engine\/)/,
    reason: 'the engine depends on the model only',
  },
  {
    files: /^src\/engine\//,
    never: /^node:(fs|https?|http2|tls|dns|os|child_process|timers)/,
    reason: 'the engine is pure',
  },
  {
    files: /^constructs\/[^/]+$/,
    never: /^(src\/(edge|cache|control|console|node|providers|cli)\/|cdkt[fn]$|@pulumi\/)/,
    reason: 'the constructs load no server code and no deployment tool',
  },
  {
    files: /^constructs\/cdktf\//,
    never: /^(cdktn$|@pulumi\/)/,
    reason: 'a project has only one of the deployment tools',
  },
  {
    files: /^constructs\/cdktn\//,
    never: /^(cdktf$|@pulumi\/)/,
    reason: 'a project has only one of the deployment tools',
  },
  { files: /^constructs\/pulumi\//, never: /^cdkt[fn]$/, reason: 'a project has only one of the deployment tools' },
  {
    files: /^src\/providers\//,
    never: /^(cdkt[fn]$|@pulumi\/)/,
    reason: "the providers run without their tools' SDKs",
  },
  {
    files: /^src\/(edge|cache|control|console|node)\//,
    never: /^(constructs($|\/)|src\/providers\/|cdkt[fn]$|@pulumi\/)/,
    reason: 'the server loads no constructs and no deployment tool',
  },
];

function crossings(graph: Graph, { files, never, reason }: Boundary): string[] {
  const trails = new Map([...graph.keys()].filter((file) => files.test(file)).map((file) => [file, file]));
  const found: string[] = [];
  // A Map's iterator also visits what is added while it runs.
  for (const [file, trail] of trails) {
    for (const imported of graph.get(file) ?? []) {
      if (never.test(imported)) found.push(`${trail} -> ${imported}: ${reason}`);
      else if (!trails.has(imported)) trails.set(imported, `${trail} -> ${imported}`);
    }
  }
  return found;
}

function cycles(graph: Graph): string[] {
  const done = new Set<string>();
  const visit = (file: string, trail: readonly string[]): string[] => {
    if (trail.includes(file)) return [`${[...trail.slice(trail.indexOf(file)), file].join(' -> ')}: a cycle`];
    if (done.has(file)) return [];
    done.add(file);
    return (graph.get(file) ?? []).flatMap((imported) => visit(imported, [...trail, file]));
  };
  return [...graph.keys()].flatMap((file) => visit(file, []));
}

/** The folders that two files are in, below the last one that they share. `constructs/` counts as a folder of `src/`. */
function siblingFolders(from: string, to: string): [string, string] | undefined {
  const [a, b] = [from, to].map((file) =>
    file
      .replace(/^constructs\//, 'src/constructs/')
      .split('/')
      .slice(0, -1),
  ) as [string[], string[]];
  const depth = a.findIndex((name, index) => name !== b[index]);
  if (depth < 0 || depth >= b.length) return undefined;
  return [a, b].map((path) => path.slice(0, depth + 1).join('/')) as [string, string];
}

/** Two folders side by side that import each other are one module, or have a seam in the wrong place. */
function mutualFolders(graph: Graph): string[] {
  const examples = new Map<string, string>();
  const found: string[] = [];
  for (const [file, imports] of graph) {
    for (const imported of imports.filter((path) => graph.has(path))) {
      const [from, to] = siblingFolders(file, imported) ?? [];
      if (from === undefined || examples.has(`${from} ${to}`)) continue;
      examples.set(`${from} ${to}`, `${file} -> ${imported}`);
      const back = examples.get(`${to} ${from}`);
      if (back) found.push(`${back}, and ${file} -> ${imported}: sibling folders import each other`);
    }
  }
  return found;
}

/** Imports point one way: expression <- model <- engine <- everything else. Those of types count too. */
export function importFaults(graph: Graph): string[] {
  return [...BOUNDARIES.flatMap((boundary) => crossings(graph, boundary)), ...cycles(graph), ...mutualFolders(graph)];
}
