import { guardPauses } from '../../../src/edge/pipeline/pause-guard';
import { onCleanup } from '../../support/cleanup';

test.each(['resolve', 'reject'] as const)(
  'holds from the first request after a pause until catching up %ss',
  async (end) => {
    let time = 0;
    const calls: Record<typeof end, () => void>[] = [];
    const guard = guardPauses(
      () => new Promise<void>((resolve, reject) => calls.push({ resolve, reject })),
      () => time,
    );
    onCleanup(guard.close);
    time += 4000;
    expect(guard.pending()).toBeUndefined();

    time += 4000;
    const held = guard.pending();
    expect([held, guard.pending() === held, calls.length]).toEqual([expect.any(Promise), true, 1]);
    calls[0][end]();
    await held;
    expect(guard.pending()).toBeUndefined();
  },
);
