import { type AdminClient, AdminError, type ApplyRequest } from '../control/client';
import type { Change } from '../model/config';
import type { Problem } from '../model/problem';
import { fingerprint, mapSecrets } from '../model/secrets';
import { type Address, idOf, titleOf } from './address';
import type { Layouts } from './attributes/layout';
import { type Declaration, isSameResource, secretsOf } from './declaration';
import { type Diagnostic, diagnosticOf } from './diagnostics';
import { Rehearsal } from './rehearsal';

export interface Written {
  readonly diagnostics: readonly Diagnostic[];
  /** The edge holds the write back until another of the stack's resolves a conflict. */
  readonly deferred?: boolean;
}

/**
 * What a provider does with an edge during one run of its tool. `prior` is always what the stack's state records.
 * What is wrong with a resource is returned; a failure to reach the edge, or a refusal of the stack, is thrown.
 */
export class Lifecycle {
  readonly #client: AdminClient;
  readonly #layouts: Layouts;
  readonly #rehearsal: Rehearsal;
  readonly #written = new Set<string>();
  readonly #writes = new Map<string, Promise<unknown>>();

  constructor(client: AdminClient, layouts: Layouts) {
    this.#client = client;
    this.#layouts = layouts;
    this.#rehearsal = new Rehearsal(client);
  }

  /** Undefined only if the edge says that there is none. A secret that `prior` does not hold stays a fingerprint. */
  async read(address: Address, prior?: Declaration): Promise<Declaration | undefined> {
    const { kind, key } = address;
    const live = await this.#client.get(kind, key);
    if (!live) return undefined;
    const secrets = new Map((prior ? secretsOf(prior) : []).map((secret) => [fingerprint(secret), secret]));
    const resource = mapSecrets(kind, live.resource, (print) => secrets.get(print) ?? print);
    return { kind, key, resource, known: true, owner: prior ? prior.owner : live.owner };
  }

  async plan(owner: string, next: Declaration, prior?: Declaration): Promise<Diagnostic[]> {
    if (!next.known) {
      this.#rehearsal.note(next, 'unknown');
      return [];
    }
    if (prior && isSameResource(prior, next)) {
      this.#rehearsal.note(next, 'unchanged');
      return this.#diagnostics(next, await this.#rehearsal.conflictsOf(next));
    }
    const change = changeOf(next);
    const isNew = !prior && !this.#rehearsal.has(next);
    this.#rehearsal.note(next, change);
    const adopt = await this.#adoption(owner, prior);
    const { problems, alone } = await this.#rehearsal.tryChange(change, { owner, adopt });
    const isLeftOver = isNew && alone && !alone.changes.some(({ action }) => action === 'create');
    return [...this.#diagnostics(next, problems), ...(isLeftOver ? [leftOver(next, owner)] : [])];
  }

  async planRemoval(prior: Declaration): Promise<Diagnostic[]> {
    this.#rehearsal.note(prior, { kind: prior.kind, key: prior.key });
    return [];
  }

  /** Creates or updates. It may be repeated, as after a reply that was lost. */
  write(owner: string, next: Declaration, prior?: Declaration): Promise<Written> {
    return this.#inTurn(next, async () => {
      const adopt = await this.#adoption(owner, prior);
      const written = await this.#apply(next, { changes: [changeOf(next)], owner, adopt });
      if (written.deferred === undefined) return written;
      this.#written.add(idOf(next));
      if (!written.deferred) this.#rehearsal.note(next, 'unchanged');
      return written;
    });
  }

  remove(owner: string, prior: Declaration): Promise<Written> {
    const { kind, key } = prior;
    return this.#inTurn(prior, async () => {
      // A tool takes a resource that has a new address in the stack for two, and may delete the old one last.
      if (this.#written.has(idOf(prior))) return { diagnostics: [] };
      const live = await this.#client.get(kind, key);
      if (live?.owner !== undefined && ![owner, prior.owner].includes(live.owner)) {
        const summary = `${titleOf(prior)} stays on the edge, since ${JSON.stringify(live.owner)} owns it now`;
        return { diagnostics: [{ severity: 'warning', summary }] };
      }
      this.#rehearsal.note(prior, { kind, key });
      return this.#apply(prior, { changes: [{ kind, key, ifMatch: live?.etag }], owner, adopt: live && 'any' });
    });
  }

  /** A stack may take over only what is in its state, and only from the owner that the state records. */
  async #adoption(owner: string, prior?: Declaration): Promise<ApplyRequest['adopt']> {
    if (!prior) return undefined;
    if (prior.owner === owner || prior.owner === undefined) return 'unowned';
    const live = await this.#client.get(prior.kind, prior.key);
    return live?.owner === prior.owner ? 'any' : 'unowned';
  }

  async #apply(subject: Declaration, request: ApplyRequest): Promise<Written> {
    try {
      const { deferred, warnings, lagging } = await this.#client.apply({ ...request, defer: true });
      const diagnostics = deferred ? [waiting(subject, this.#diagnostics(subject, warnings))] : [];
      if (lagging.length > 0) {
        const summary = `${titleOf(subject)} is stored, but not yet confirmed by ${lagging.join(', ')}`;
        diagnostics.push({ severity: 'warning', summary });
      }
      return { diagnostics, deferred };
    } catch (error) {
      if (!(error instanceof AdminError) || error.code !== 'invalid' || error.problems.length === 0) throw error;
      return { diagnostics: this.#diagnostics(subject, error.problems) };
    }
  }

  #diagnostics(subject: Declaration, problems: readonly Problem[]): Diagnostic[] {
    return problems.map((problem) => diagnosticOf(this.#layouts(subject.kind), subject, subject.resource, problem));
  }

  /** Runs the writes to one resource one after another. */
  #inTurn(address: Address, write: () => Promise<Written>): Promise<Written> {
    const done = (this.#writes.get(idOf(address)) ?? Promise.resolve()).then(write, write);
    this.#writes.set(idOf(address), done);
    return done;
  }
}

function changeOf({ kind, key, resource }: Declaration): Change {
  return { kind, key, resource };
}

function leftOver(address: Address, owner: string): Diagnostic {
  return {
    severity: 'warning',
    summary: `${titleOf(address)} is on the edge already, and will be overwritten`,
    detail: `Its owner is ${JSON.stringify(owner)}, which is this stack, as after an apply that was cut short. If another stack has the same owner, give each its own with the provider's owner setting.`,
  };
}

function waiting(address: Address, reasons: readonly Diagnostic[]): Diagnostic {
  return {
    severity: 'warning',
    summary: `${titleOf(address)} goes live together with a later change of this stack`,
    detail: reasons.map(({ detail }) => detail).join('\n'),
  };
}
