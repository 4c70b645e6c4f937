// The statistics of run times.

/** A quantile of sorted times, in which an unfinished run is Infinity. So is what depends on one. */
export function censoredQuantile(sorted, share) {
  const place = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return above === Infinity ? above : below + (above - below) * (place % 1);
}

/** The quantile with so many more runs whose times are unknown, or NaN if their times would matter. */
export function certainQuantile(sorted, unknown, share) {
  const least = censoredQuantile(Array(unknown).fill(0).concat(sorted), share);
  const most = censoredQuantile(sorted.concat(Array(unknown).fill(Infinity)), share);
  return least === most ? least : NaN;
}

/** The least-squares line through [x, y] points. Null below three points: two always fit. */
export function fitLine(points) {
  if (points.length < 3) return null;
  const meanX = d3.mean(points, ([x]) => x);
  const meanY = d3.mean(points, ([, y]) => y);
  const xx = d3.sum(points, ([x]) => (x - meanX) ** 2);
  const yy = d3.sum(points, ([, y]) => (y - meanY) ** 2);
  const xy = d3.sum(points, ([x, y]) => (x - meanX) * (y - meanY));
  const slope = xy / xx;
  return { slope, intercept: meanY - slope * meanX, r2: yy === 0 ? 1 : xy ** 2 / (xx * yy) };
}
