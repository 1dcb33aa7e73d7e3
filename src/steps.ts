/**
 * Long work, written as a generator that yields wherever it may be interrupted. The work itself knows no clock and no
 * event loop. Whoever runs it chooses: `finish` does it all at once, and `inSlices` lets requests be served in between.
 */
export type Steps<Result> = Generator<void, Result, void>;

/** Does the work without interruption. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** As `items.map(make)`, with a step for each item. */
export function* mapInSteps<Item, Made>(
  items: Iterable<Item>,
  make: (item: Item, index: number) => Made,
): Steps<Made[]> {
  const made: Made[] = [];
  for (const item of items) {
    made.push(make(item, made.length));
    yield;
  }
  return made;
}
