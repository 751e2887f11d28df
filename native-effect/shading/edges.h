// Repairs anti-aliased edges, where a pass holds a blend that no real surface has.
//
// At a silhouette the normal may be premultiplied, and the depth filtered or missing: both are settled by the
// neighbour furthest inside. Between two objects the blended normal points somewhere new and would sparkle:
// the pixel is shaded as its neighbours on either side, in the proportion that the blend shows.

typedef struct {
  real3 normal;
  real3 position;
  // The pixel that the position comes from, counted from the one being shaded.
  real offsetX, offsetY;
  // Its share in the pixel; 0 where there is no surface.
  real weight;
} Fragment;

typedef struct {
  Fragment first, second;
} Fragments;

INLINE Fragment fragmentOf(Reading reading, float offsetX, float offsetY) {
  Fragment part = {reading.normal, reading.place.position, offsetX, offsetY,
                   pick(reading.hasNormal && reading.place.found, 1.0f, 0.0f)};
  return part;
}

INLINE Fragment pickFragment(mask which, Fragment a, Fragment b) {
  Fragment part = {pick3(which, a.normal, b.normal), pick3(which, a.position, b.position),
                   pick(which, a.offsetX, b.offsetX), pick(which, a.offsetY, b.offsetY),
                   pick(which, a.weight, b.weight)};
  return part;
}

// 8-bit rounding changes a normal's squared length by less than this.
#define LENGTH_TOLERANCE 0.03f

INLINE mask needsRepair(Reading reading) {
  return reading.alpha > 0.0f && reading.hasNormal &&
         (fabs(reading.lengthSquared - 1.0f) > LENGTH_TOLERANCE || reading.coverage < OPAQUE ||
          !reading.place.found);
}

OUTLINE Reading readNeighbour(FrameRef frame, Memory memory, int x, int y) {
  return readPasses(frame, memory, x, y);
}

// How well a neighbour can stand in for the inside of the object; at most 0 if it cannot.
INLINE real insideness(Reading reading, int reach) {
  return pick(reading.hasNormal && reading.place.found, reading.coverage * (1.0f - 0.01f * (float)reach),
              0.0f);
}

// How unlike a neighbour's normal a guess is. Length tells most, as a wrong guess rarely has the right one.
INLINE real unlikeness(real3 guess, real3 neighbour, real neighbourWeight) {
  const real expected = mix(1.0f, lengthSquared(neighbour), neighbourWeight);
  return fabs(lengthSquared(guess) - expected) + 0.25f * neighbourWeight * lengthSquared(guess - neighbour);
}

// The pass may or may not have been multiplied by its coverage, whatever the footage is labelled.
INLINE real3 straightNormal(FrameRef frame, Reading own, Fragment inner, real innerCoverage) {
  const real3 divided = decodeNormal(frame, rgba(own.stored.rgb / max(own.coverage, 1e-4f), own.stored.a));
  const real trusted = pick(innerCoverage >= OPAQUE, 1.0f, 0.0f);
  const mask premultiplied = own.coverage < OPAQUE && unlikeness(divided, inner.normal, trusted) + 0.01f <
                                                          unlikeness(own.normal, inner.normal, trusted);
  return pick3(premultiplied, divided, own.normal);
}

INLINE real impurity(Reading reading) {
  return pick(reading.hasNormal, fabs(reading.lengthSquared - 1.0f), 0.0f);
}

OUTLINE Fragments repairEdges(FrameRef frame, Memory memory, int x, int y) {
  // The edge most likely goes on, downward or to the right.
  expectPixels(memory, &frame->normals, x, y + 2);
  expectPixels(memory, &frame->normals, x + LANES, y + 1);
  const Reading own = readNeighbour(frame, memory, x, y);
  const Fragment unrepaired = fragmentOf(own, 0.0f, 0.0f);
  Fragment inner = unrepaired;
  real innerScore = insideness(own, 0) * 1.02f;
  real innerCoverage = 0.0f;
  Fragments pair = {unrepaired, unrepaired};
  real pairCost = 1e9f;

  const mask repair = needsRepair(own);
  mask open = repair;
  for (int i = 0; i < 2 * EDGE_REACH; ++i) {
    // An edge that the nearest neighbours explain exactly needs no wider search.
    if (i == 2) open = open && !(pairCost < 0.005f && own.coverage >= OPAQUE);
    if (!anyOf(open)) break;
    const int reach = 1 + i / 2;
    const int dx = i % 2 == 0 ? reach : 0;
    const int dy = reach - dx;
    const Reading a = readNeighbour(frame, memory, x - dx, y - dy);
    const Reading b = readNeighbour(frame, memory, x + dx, y + dy);
    Fragment before = fragmentOf(a, (float)-dx, (float)-dy);
    Fragment after = fragmentOf(b, (float)dx, (float)dy);

    const real score = max(insideness(a, reach), insideness(b, reach));
    const mask better = open && score > innerScore;
    if (anyOf(better)) {
      const mask beforeIsInner = insideness(a, reach) >= score;
      inner = pickFragment(better, pickFragment(beforeIsInner, before, after), inner);
      innerCoverage = pick(better, pick(beforeIsInner, a.coverage, b.coverage), innerCoverage);
      innerScore = pick(better, score, innerScore);
    }

    const real3 span = a.normal - b.normal;
    const real spanSquared = lengthSquared(span);
    const real share = saturate(dot(own.normal - b.normal, span) / max(spanSquared, TINY));
    const real3 rest = own.normal - b.normal - span * share;
    const real misfit = lengthSquared(rest);
    const real fullLength = max(a.lengthSquared * before.weight, b.lengthSquared * after.weight);
    const real cost = misfit + 0.25f * (impurity(a) + impurity(b));
    const mask explains = open && cost < pairCost && spanSquared > 0.1f * fullLength &&
                          misfit < 0.2f * spanSquared && fullLength > 0.0f &&
                          fabs(own.lengthSquared - fullLength) > LENGTH_TOLERANCE * fullLength &&
                          min(a.stored.a, b.stored.a) > 0.0f;
    if (!anyOf(explains)) continue;
    // Surfaces turn fast at a silhouette, so the neighbours are a little off.
    before.normal += rest;
    after.normal += rest;
    before.weight *= share;
    after.weight *= 1.0f - share;
    pair.first = pickFragment(explains, before, pair.first);
    pair.second = pickFragment(explains, after, pair.second);
    pairCost = pick(explains, cost, pairCost);
  }

  const mask blended = repair && pairCost < 1e9f && own.coverage >= OPAQUE;
  inner.normal = anyOf(own.coverage < OPAQUE) ? straightNormal(frame, own, inner, innerCoverage) : own.normal;
  Fragments result = {pickFragment(blended, pair.first, pickFragment(repair, inner, unrepaired)),
                      pair.second};
  result.second.weight = pick(blended, pair.second.weight, 0.0f);
  return result;
}
