import type { Shape } from './shape';

function shapesBelow(shape: Shape): readonly Shape[] {
  if (shape.type === 'object') return Object.values(shape.fields);
  if (shape.type === 'union') return shape.options;
  return shape.type === 'list' || shape.type === 'map' ? [shape.element] : [];
}

/** Makes a test of whether a shape, or any within it, is a wanted one. A walk over data can skip the parts that fail it. */
export function holdsShape(isWanted: (shape: Shape) => boolean): (shape: Shape) => boolean {
  const known = new WeakMap<Shape, boolean>();
  return function holds(shape: Shape): boolean {
    let found = known.get(shape);
    if (found === undefined) {
      found = isWanted(shape) || shapesBelow(shape).some(holds);
      known.set(shape, found);
    }
    return found;
  };
}
