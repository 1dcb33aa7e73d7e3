import { type Change, KINDS } from '../../model/config';
import { isSameList, listsIn } from '../../model/parts';
import type { Path } from '../../model/problem';
import { changingSecrets, type SecretChange } from '../../model/secrets';
import { type Shape, shapeAt, shapeOf } from '../../model/shape';
import { mapShaped, valueAt } from '../../model/walk';
import { mapInSteps, type Steps } from '../../steps';

type Resource = Required<Change>['resource'];

function* objectsByContent(list: unknown): Steps<Map<string, object>> {
  const byContent = new Map<string, object>();
  for (const item of Array.isArray(list) ? list : []) {
    if (typeof item === 'object') byContent.set(JSON.stringify(item), item);
    yield;
  }
  return byContent;
}

/**
 * A copy of a resource that has not been validated yet, with each secret passed through `changeSecret`. Wherever a rule,
 * a route or a list equals one in the `stored` resource, the copy has the stored object. What is known of that object,
 * such as that it is valid, then need not be worked out again.
 */
export function* sharingWithStored(
  { kind, resource }: Required<Change>,
  stored: Resource | undefined,
  changeSecret: SecretChange = (secret) => secret,
): Steps<Resource> {
  const shape = shapeOf(KINDS[kind].schema);
  const change = changingSecrets(changeSecret);

  const copies = new Map<string, readonly unknown[]>();
  for (const [at, items] of listsIn(resource)) {
    const element = shapeAt(shape, [...at, 0]);
    if (!element) continue;
    const before = valueAt(stored, at);
    if (Array.isArray(before) && isSameList(before, items)) {
      copies.set(at.join('/'), before);
      continue;
    }
    const known = yield* objectsByContent(before);
    const copy = (item: unknown, index: number): unknown =>
      (known.size > 0 && known.get(JSON.stringify(item))) || mapShaped(item, element, change, [...at, index]);
    copies.set(at.join('/'), yield* mapInSteps(items, copy));
  }
  const copyOrChange = (value: unknown, here: Shape, path: Path): unknown =>
    (Array.isArray(value) && copies.get(path.join('/'))) || change(value, here, path);
  return mapShaped(resource, shape, copyOrChange) as Resource;
}
