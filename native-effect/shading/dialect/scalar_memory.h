// Access to pixels for back ends whose `real` is one float.

// How far right of the first lane each lane's pixel is.
INLINE real laneOffsets(void) { return 0.0f; }

INLINE bool holds(PixelsRef pixels, int x, int y) {
  return x >= pixels->left && x < pixels->right && y >= pixels->top && y < pixels->bottom;
}

// The pixels from (x, y) on, which may hold any float.
INLINE Rgba loadUntamed(Memory memory, PixelsRef pixels, int x, int y) {
  if (!holds(pixels, x, y)) return transparent();
  GLOBAL const char* address = pixelAddress(memory, pixels, x, y);
#ifdef INTEGER_PIXELS
  if (pixels->format == FORMAT_ARGB8) {
    const unsigned char* at = (const unsigned char*)address;
    return rgba(vec3(at[1], at[2], at[3]) * (1.0f / 255.0f), (float)at[0] * (1.0f / 255.0f));
  }
  if (pixels->format == FORMAT_ARGB16) {
    const unsigned short* at = (const unsigned short*)address;
    return rgba(vec3(at[1], at[2], at[3]) * (1.0f / 32768.0f), (float)at[0] * (1.0f / 32768.0f));
  }
#endif
  GLOBAL const float* at = (GLOBAL const float*)address;
  return fromChannels(pixels->format, at[0], at[1], at[2], at[3]);
}

// Says that those pixels will soon be read. They need not exist.
INLINE void expectPixels(Memory memory, PixelsRef pixels, int x, int y) {
  (void)memory;
  (void)pixels;
  (void)x;
  (void)y;
}

// One pixel of a row for each lane, at a whole x.
INLINE Rgba gatherUntamed(Memory memory, PixelsRef pixels, real x, int y) {
  return loadUntamed(memory, pixels, (int)x, y);
}

// A column for each lane, to be read in any number of rows.
typedef struct {
  mask inside;
  int x;
} Columns;

// At a whole x.
INLINE Columns columnsAt(PixelsRef pixels, real x) {
  Columns columns = {x >= (float)pixels->left && x < (float)pixels->right, (int)x};
  return columns;
}

// Some lane must be inside, and those that are not may get any pixel.
INLINE Rgba readColumns(Memory memory, PixelsRef pixels, Columns columns, int y) {
  return loadUntamed(memory, pixels, columns.x, y);
}

// RGBA floats with no bounds check, in an arrangement of the back end's own: only for sums and copies.
INLINE Rgba loadRaw(GLOBAL const char* address) {
  GLOBAL const float* at = (GLOBAL const float*)address;
  return rgba(vec3(at[0], at[1], at[2]), at[3]);
}

INLINE void storeRaw(GLOBAL char* address, Rgba value) {
  GLOBAL float* at = (GLOBAL float*)address;
  at[0] = value.rgb.x;
  at[1] = value.rgb.y;
  at[2] = value.rgb.z;
  at[3] = value.a;
}

INLINE void storePixels(Memory memory, PixelsRef pixels, int x, int y, Rgba color) {
  if (!holds(pixels, x, y)) return;
  GLOBAL char* address = pixelAddress(memory, pixels, x, y);
  const Rgba stored = toChannels(pixels->format, color);
#ifdef INTEGER_PIXELS
  if (pixels->format == FORMAT_ARGB8 || pixels->format == FORMAT_ARGB16) {
    const float channels[4] = {stored.rgb.x, stored.rgb.y, stored.rgb.z, stored.a};
    for (int i = 0; i < 4; ++i) {
      if (pixels->format == FORMAT_ARGB8) {
        ((unsigned char*)address)[i] = (unsigned char)floor(saturate(channels[i]) * 255.0f + 0.5f);
      } else {
        ((unsigned short*)address)[i] = (unsigned short)floor(saturate(channels[i]) * 32768.0f + 0.5f);
      }
    }
    return;
  }
#endif
  storeRaw(address, stored);
}

// Blends the RGBA floats at whole (x, y) with the next column and row, all four inside the rectangle.
INLINE Rgba fetchBilinear(Memory memory, PixelsRef pixels, real x, real y, real across, real down) {
  GLOBAL const char* upper = pixelAddress(memory, pixels, (int)x, (int)y);
  GLOBAL const char* lower = upper + pixels->rowBytes;
  const Rgba a = loadRaw(upper);
  const Rgba b = loadRaw(upper + 16);
  const Rgba c = loadRaw(lower);
  const Rgba d = loadRaw(lower + 16);
  return rgba(mix(mix(a.rgb, b.rgb, across), mix(c.rgb, d.rgb, across), down),
              mix(mix(a.a, b.a, across), mix(c.a, d.a, across), down));
}

// The cell of a field that holds (x, y), or the nearest one. Fields have no negative coordinates.
INLINE Duo gatherField(Memory memory, FieldRef field, real x, real y) {
  GLOBAL const float* at = fieldAddress(memory, field, (int)keptWithin(x, field->left, field->right),
                                        (int)keptWithin(y, field->top, field->bottom));
  return duo(at[0], at[1]);
}

INLINE Duo loadField(Memory memory, FieldRef field, int x, int y) {
  return gatherField(memory, field, (float)x, (float)y);
}

// Rows are padded, so the last lanes of one need no care.
INLINE void storeField(Memory memory, FieldRef field, int x, int y, Duo value) {
  GLOBAL float* at = fieldAddress(memory, field, x, y);
  at[0] = value.first;
  at[1] = value.second;
}

// A set of the whole numbers below 30, for each lane.
typedef unsigned int Sectors;

INLINE Sectors noSectors(void) { return 0u; }

// Adds those from `from` up to `to`, both rounded down and from 0 to 30.
INLINE Sectors withSectors(Sectors set, real from, real to) {
  return set | (((1u << (int)to) - 1u) & ~((1u << (int)from) - 1u));
}

INLINE mask hasSector(Sectors set, int sector) { return ((set >> sector) & 1u) != 0u; }
