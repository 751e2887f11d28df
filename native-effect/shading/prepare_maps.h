// Kernels that turn a layer into a texture: resampling, then a separable blur.

// The cell inside the map that a cell of the apron repeats.
INLINE real tiledCell(real cell, float size, int tileMode) {
  return clamp(floor(tiled(cell + 0.5f, size, tileMode)), 0.0f, size - 1.0f);
}

INLINE float tiledRow(int row, int size, int tileMode) {
  const int inPair = (row % (2 * size) + 2 * size) % (2 * size);
  if (tileMode == TILE_REPEAT) return (float)(inPair % size);
  if (tileMode == TILE_MIRROR) return (float)(inPair < size ? inPair : 2 * size - 1 - inPair);
  return min(max((float)row, 0.0f), (float)(size - 1));
}

// Averages the pixels under each texel. A texel smaller than a pixel takes a pixel's width, which is
// bilinear interpolation.
INLINE void resampleMap(GLOBAL const ResampleArguments* arguments, Memory memory, int gridX, int gridY) {
  const int x = gridX + arguments->to.left;
  const int y = gridY + arguments->to.top;
  const float width = arguments->toWidth;
  const float height = arguments->toHeight;
  const bool sphere = arguments->tileMode == TILE_SPHERE;
  const real cellX = laneOffsets() + (float)x;
  const bool overPole = y < 0 || y >= (int)height;
  const real column = sphere ? tiledCell(cellX + (overPole ? 0.5f * width : 0.0f), width, TILE_REPEAT)
                             : tiledCell(cellX, width, arguments->tileMode);
  const float row = tiledRow(y, (int)height, sphere ? TILE_MIRROR : arguments->tileMode);

  const float fromWidth = (float)arguments->fromWidth;
  const float fromHeight = (float)arguments->fromHeight;
  const float spanX = max(fromWidth / width, 1.0f);
  const float spanY = max(fromHeight / height, 1.0f);
  const real left = (column + 0.5f) * (fromWidth / width) - 0.5f * spanX;
  const float top = (row + 0.5f) * (fromHeight / height) - 0.5f * spanY;

  Rgba sum = transparent();
  real total = 0.0f;
  // What the next lanes will read, a part for each column of taps.
  int upcoming = (int)((float)(x + LANES) * spanX);
  for (real tapX = floor(left); anyOf(tapX < left + spanX); tapX += 1.0f, upcoming += LANES) {
    const Columns columns = columnsAt(&arguments->from, clamp(tapX, 0.0f, fromWidth - 1.0f));
    const real share = max(min(tapX + 1.0f, left + spanX) - max(tapX, left), 0.0f);
    const real columnWeight = pick(columns.inside, share, 0.0f);
    const bool anyInside = anyOf(columns.inside);
    float rowTotal = 0.0f;
    for (int tapRow = (int)floor(top); (float)tapRow < top + spanY; ++tapRow) {
      const float tapY = (float)tapRow;
      const float fromY = min(max(tapY, 0.0f), fromHeight - 1.0f);
      float rowWeight = max(min(tapY + 1.0f, top + spanY) - max(tapY, top), 0.0f);
      // Near enough to each row's solid angle, which keeps a sun at the zenith from gaining energy.
      if (sphere) rowWeight *= (fromY + 0.5f) * (fromHeight - fromY - 0.5f);
      rowTotal += rowWeight;
      if (!anyInside) continue;
      expectPixels(memory, &arguments->from, upcoming, (int)fromY);
      const real weight = rowWeight * columnWeight;
      const Rgba tap = tamed(readColumns(memory, &arguments->from, columns, (int)fromY));
      const real covered = weight * saturate(tap.a);
      sum.rgb += decodeGamma(tap.rgb, arguments->gamma) * (arguments->fromIsPremultiplied ? weight : covered);
      sum.a += covered;
    }
    total += share * rowTotal;
  }
  real scale = 1.0f / max(total, TINY);
  if (arguments->tileMode == TILE_NONE)
    scale = pick(cellX < 0.0f || cellX >= (overPole ? 0.0f : width), 0.0f, scale);
  const real colorScale = arguments->toIsPremultiplied ? scale : 1.0f / max(sum.a, TINY);
  storePixels(memory, &arguments->to, x, y, rgba(sum.rgb * colorScale, sum.a * scale));
}

// Convolves along rows or columns. Textures are padded, so the last lanes of a row need no care.
INLINE void blurMap(GLOBAL const BlurArguments* arguments, Memory memory, int gridX, int gridY) {
  const int x = gridX + arguments->to.left;
  const int y = gridY + arguments->to.top;
  const int weights = (int)loadFloat(memory, arguments->tableSlot, gridY * 3);
  const int count = (int)loadFloat(memory, arguments->tableSlot, gridY * 3 + 1);
  const int first = (int)loadFloat(memory, arguments->tableSlot, gridY * 3 + 2);
  const int period = arguments->period;

  int column = arguments->vertical ? x : x + first;
  if (period > 0) column = (column % period + period) % period;
  GLOBAL const char* address =
      pixelAddress(memory, &arguments->from, column, arguments->vertical ? y + first : y);
  const ptrdiff_t stride = arguments->vertical ? arguments->from.rowBytes : 16;
  const int tapsBeforeWrap = period > 0 ? period - column : count;

  Rgba sum = transparent();
  for (int tap = 0; tap < count; ++tap) {
    const real weight = loadFloat(memory, arguments->tableSlot, weights + tap);
    const Rgba value = loadRaw(address + stride * (tap < tapsBeforeWrap ? tap : tap - period));
    sum.rgb += value.rgb * weight;
    sum.a += value.a * weight;
  }
  storeRaw(pixelAddress(memory, &arguments->to, x, y), sum);
}

// How far a height map falls over two texels, across in red and down in green.
INLINE void measureSlopes(GLOBAL const SlopeArguments* arguments, Memory memory, int gridX, int gridY) {
  const int x = gridX + arguments->to.left;
  const int y = gridY + arguments->to.top;
  real heights[4];
  for (int side = 0; side < 4; ++side) {
    const int step = side % 2 * 2 - 1;
    heights[side] =
        luminance(loadPixels(memory, &arguments->from, side < 2 ? x + step : x, side < 2 ? y : y + step).rgb);
  }
  storePixels(memory, &arguments->to, x, y,
              rgba(vec3(heights[0] - heights[1], heights[2] - heights[3], 0.0f), 1.0f));
}
