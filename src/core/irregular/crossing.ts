/** Where in (0, 1] a segment leaves a region, given that it is inside at 0 and not at 1. Found by bisection. */
export function crossingOf(isInside: (fraction: number) => boolean): number {
  let [inner, outer] = [0, 1];
  for (let halvings = 0; halvings < 54; halvings++) {
    const middle = (inner + outer) / 2;
    if (middle === outer) break;
    if (isInside(middle)) inner = middle;
    else outer = middle;
  }
  return outer;
}
