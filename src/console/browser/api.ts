/** `status` is 0 if the edge gave no answer. */
export class Failure extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }

  /** Whether asking again could help. */
  get isPassing(): boolean {
    return this.status === 0 || this.status > 500;
  }
}

const PATIENCE_MS = 15_000;

export interface Question {
  /** Under `console/`, with its query. */
  readonly path: string;
  readonly body?: unknown;
  /** A network that swallows packets gives no error, so every question has an end. */
  readonly patienceMs?: number;
}

/** Rejects with a Failure. The path is relative, so the console also works under a proxy's prefix. */
export async function ask<Answer>(token: string, question: Question, cancel?: AbortSignal): Promise<Answer> {
  const { path, body, patienceMs = PATIENCE_MS } = question;
  const signal = AbortSignal.any([AbortSignal.timeout(patienceMs), ...(cancel ? [cancel] : [])]);
  try {
    const response = await fetch(`console/${path}`, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { authorization: `Bearer ${token}` },
      body: JSON.stringify(body),
      signal,
    });
    const answer: Answer & { message?: string } = await response.json();
    if (!response.ok) throw new Failure(response.status, answer.message ?? response.statusText);
    return answer;
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(0, 'The edge does not answer.');
  }
}
