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

export interface Question {
  /** Under `console/`, with its query. */
  readonly path: string;
  readonly body?: unknown;
}

/** Rejects with a Failure. The path is relative, so the console also works under a proxy's prefix. */
export async function ask<Answer>(token: string, { path, body }: Question, signal: AbortSignal): Promise<Answer> {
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
