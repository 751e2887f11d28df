// Filters for traced values, which mix only the pixels of one surface.

// The plane that continues a pixel's surface.
typedef struct {
  real depth;
  Duo slope;
  // 1 / how far from it a depth may lie.
  real strictness;
} Patch;

// For taps up to `reach` pixels away, where the surface may have curved.
INLINE Patch patchAt(TraceRef trace, Memory memory, real depth, int x, int y, int reach) {
  const Duo slope = duo(depthSlope(memory, &trace->depths, depth, x, y, 1, 0),
                        depthSlope(memory, &trace->depths, depth, x, y, 0, 1));
  Patch patch = {
      depth, slope,
      1.0f / ((float)reach * (fabs(slope.first) + fabs(slope.second) + 2.0f * depthTolerance(trace, depth)))};
  return patch;
}

INLINE real onPatch(Patch patch, real depth, real dx, real dy) {
  return saturate(2.0f - fabs(depth - patch.depth - patch.slope.first * dx - patch.slope.second * dy) *
                             patch.strictness);
}

// Keeps a crease sharp. The floor leaves something to average where every normal differs.
INLINE real facesAlike(Duo a, Duo b) {
  return clamp(1.25f - 10.0f * (squared(a.first - b.first) + squared(a.second - b.second)), 0.02f, 1.0f);
}

INLINE void storeTraced(TraceRef trace, Memory memory, int x, int y, real value, real depth) {
  storeField(memory, &trace->to, x, y,
             trace->writesSecond ? duo(loadField(memory, &trace->to, x, y).first, value) : duo(value, depth));
}

// The outer taps count half, so a reach of half the pattern's size weighs each of its rays equally and leaves
// no noise.
INLINE void smoothField(TraceRef trace, Memory memory, int gridX, int gridY) {
  const int x = gridX + trace->to.left;
  const int y = gridY + trace->to.top;
  const int reach = trace->reach;
  const Duo own = loadField(memory, &trace->from, x, y);
  const real depth = own.second;
  real value = own.first;
  if (anyOf(isSurface(depth))) {
    const Patch patch = patchAt(trace, memory, depth, x, y, reach * trace->spacing);
    const bool guided = trace->normals.slot != NO_SLOT;
    const Duo normal = guided ? loadField(memory, &trace->normals, x, y) : own;
    real sum = 0.0f;
    real total = 0.0f;
    for (int row = -reach; row <= reach; ++row) {
      for (int column = -reach; column <= reach; ++column) {
        const int dx = column * trace->spacing;
        const int dy = row * trace->spacing;
        const Duo tap = loadField(memory, &trace->from, x + dx, y + dy);
        const float share =
            (row * row == reach * reach ? 0.5f : 1.0f) * (column * column == reach * reach ? 0.5f : 1.0f);
        real weight = onPatch(patch, tap.second, (float)dx, (float)dy) * share;
        if (guided) weight *= facesAlike(normal, loadField(memory, &trace->normals, x + dx, y + dy));
        sum += weight * tap.first;
        total += weight;
      }
    }
    value = pick(isSurface(depth), sum / max(total, TINY), value);
  }
  storeTraced(trace, memory, x, y, value, depth);
}

// From the four cells round a pixel, as far as they lie on its surface (Kopf et al. 2007).
INLINE real interpolated(TraceRef trace, Memory memory, int x, int y, real depth, real column, float row) {
  const real left = floor(column + 1e-3f);
  const float top = floor(row + 1e-3f);
  Duo taps[4];
  real spread = 0.0f;
  for (int corner = 0; corner < 4; ++corner) {
    taps[corner] =
        gatherField(memory, &trace->from, left + (float)(corner % 2), top + (corner < 2 ? 0.0f : 1.0f));
    spread = max(spread, fabs(taps[corner].first - taps[0].first));
  }
  // Most of a picture is wholly lit or wholly in shadow.
  const mask uneven = spread > 0.0f;
  if (!anyOf(uneven)) return taps[0].first;

  const Patch patch = patchAt(trace, memory, depth, x, y, trace->spacing);
  const bool guided = trace->normals.slot != NO_SLOT;
  const Duo normal = guided ? flattenedNormal(&trace->frame, loadPixels(memory, &trace->frame.normals, x, y))
                            : duo(0.0f, 0.0f);
  const float spacing = (float)trace->spacing;
  real sum = 0.0f;
  real total = 0.0f;
  for (int corner = 0; corner < 4; ++corner) {
    const real cellX = left + (float)(corner % 2);
    const float cellY = top + (corner < 2 ? 0.0f : 1.0f);
    const Duo tap = taps[corner];
    // With no tap on this surface, any surface is a better guess than none.
    real weight = max(onPatch(patch, tap.second, (cellX - column) * spacing, (cellY - row) * spacing),
                      pick(isSurface(tap.second), 1e-4f, 1e-8f));
    if (guided) weight *= facesAlike(normal, gatherField(memory, &trace->normals, cellX, cellY));
    weight *= (1.01f - fabs(cellX - column)) * (1.01f - fabs(cellY - row));
    sum += weight * tap.first;
    total += weight;
  }
  return pick(uneven, sum / max(total, TINY), taps[0].first);
}

// Fills in a field that was traced at every `spacing`th pixel.
INLINE void enlargeField(TraceRef trace, Memory memory, int gridX, int gridY) {
  const int x = gridX + trace->to.left;
  const int y = gridY + trace->to.top;
  const real depth = loadField(memory, &trace->depths, x, y).second;
  const float spacing = (float)trace->spacing;
  const float middle = floor(0.5f * spacing);
  real value = 1.0f;
  if (anyOf(isSurface(depth))) {
    value = pick(isSurface(depth),
                 interpolated(trace, memory, x, y, depth, (laneOffsets() + ((float)x - middle)) / spacing,
                              ((float)y - middle) / spacing),
                 value);
  }
  storeTraced(trace, memory, x, y, value, depth);
}
