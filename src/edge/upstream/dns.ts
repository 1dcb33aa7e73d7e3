import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';

export type Resolve = (name: string) => Promise<LookupAddress[]>;

export const systemResolve: Resolve = async (name) => {
  try {
    return await lookup(name, { all: true });
  } catch (error) {
    // A resolver that cannot open a file may report an unknown name. Then this throws the true reason instead.
    closeSync(openSync(devNull, 'r'));
    throw error;
  }
};

/** How long an answer is used. */
const FRESH_MS = 5000;
/** An answer in use is renewed this long before it expires, so that steady traffic never waits for the resolver. */
const RENEW_AHEAD_MS = 1000;
/** A question that has had no answer for this long is asked again. */
const GIVE_UP_MS = 30_000;

/** One query to the resolver, which all requests that need its answer share. */
interface Question {
  readonly askedAt: number;
  /** Rejects if the resolver fails. */
  readonly answer: Promise<LookupAddress[]>;
  /** Resolves when the resolver has answered, has failed, or has taken too long. */
  readonly waited: Promise<void>;
  isOverdue: boolean;
}

interface NameOptions {
  readonly resolve: Resolve;
  readonly now: () => number;
  /** How long the resolver may take before it counts as failing. */
  readonly patienceMs: number;
  /** Called after each answer, which may be that the name has no address. */
  readonly onAnswer: () => void;
}

/** The addresses of one name. An expired answer is used only after the resolver has been asked again, and has failed. */
export class ResolvedName {
  private known: readonly LookupAddress[] = [];
  private expiresAt = Number.NEGATIVE_INFINITY;
  private isFailing = false;
  private question: Question | undefined = undefined;
  private turn = 0;

  constructor(
    private readonly name: string,
    private readonly options: NameOptions,
  ) {}

  has(address: string): boolean {
    const withoutZone = (text: string): string => text.replace(/%.*/, '');
    return this.known.some((known) => withoutZone(known.address) === withoutZone(address));
  }

  /**
   * Renews the last answer if that is due. Returns what to wait for before its addresses, or connections to them, are
   * used; undefined if there is no need to wait. The promise never rejects.
   */
  revalidate(): Promise<void> | undefined {
    const now = this.options.now();
    if (this.known.length === 0 || now < this.expiresAt - RENEW_AHEAD_MS) return undefined;
    const isFresh = now < this.expiresAt;
    // Requests do not wait, again and again, for a resolver that was failing a moment ago.
    if (isFresh && this.isFailing) this.expiresAt = now + FRESH_MS;
    const question = this.ask();
    return isFresh || question.isOverdue ? undefined : question.waited;
  }

  /** The addresses in the order in which a new connection tries them. Each connection starts with the next. */
  readonly lookup = async (): Promise<readonly LookupAddress[]> => {
    await this.revalidate();
    const addresses = this.known.length > 0 ? this.known : await this.ask().answer;
    const first = this.turn++ % addresses.length;
    return [...addresses.slice(first), ...addresses.slice(0, first)];
  };

  private ask(): Question {
    const { resolve, now, patienceMs } = this.options;
    if (this.question && now() - this.question.askedAt < GIVE_UP_MS) return this.question;

    const answer = resolve(this.name);
    const waited = new Promise<void>((stopWaiting) => {
      const timer = setTimeout(() => {
        question.isOverdue = true;
        stopWaiting();
      }, patienceMs).unref();
      const settle = (addresses: readonly LookupAddress[] | undefined): void => {
        clearTimeout(timer);
        if (this.question === question) this.record(addresses);
        stopWaiting();
      };
      // That a name does not exist is an answer. Its old address may be somebody else's by now.
      answer.then(settle, (error: NodeJS.ErrnoException) => settle(error.code === 'ENOTFOUND' ? [] : undefined));
    });
    const question: Question = { askedAt: now(), answer, waited, isOverdue: false };
    this.question = question;
    return question;
  }

  /** Undefined means that the resolver has failed. */
  private record(addresses: readonly LookupAddress[] | undefined): void {
    this.question = undefined;
    this.expiresAt = this.options.now() + FRESH_MS;
    this.isFailing = addresses === undefined;
    if (!addresses) return;
    this.known = addresses;
    this.options.onAnswer();
  }
}
