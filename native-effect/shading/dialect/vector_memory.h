// scalar_memory.h's functions for registers of pixels.

#include "quads.h"

INLINE real laneOffsets() { return countUp(); }

// Shading takes so long between reads that the processor does not run ahead by itself. The sum is on integers
// because it may point past the buffer.
INLINE void prefetch(const char* address, ptrdiff_t ahead) {
  __builtin_prefetch(reinterpret_cast<const char*>(reinterpret_cast<size_t>(address) +
                                                   ahead));  // NOLINT(performance-no-int-to-ptr)
}

INLINE void prefetchLanes(const char* address, ptrdiff_t ahead) {
#pragma GCC unroll 8
  for (ptrdiff_t line = 0; line < LANES / 4; ++line) prefetch(address, ahead + line * 64);
}

INLINE void expectPixels(Memory memory, PixelsRef pixels, int x, int y) {
  const ptrdiff_t row = ptrdiff_t(y - pixels->top) * pixels->rowBytes;
  prefetchLanes(slotAddress(memory, pixels->slot),
                row + ptrdiff_t(x - pixels->left) * pixelBytes(pixels->format));
}

INLINE char* prefetchedPixels(Memory memory, PixelsRef pixels, int x, int y) {
  char* const address = pixelAddress(memory, pixels, x, y);
  prefetchLanes(address, 1024);
  return address;
}

// Loading each lane's number from memory is cheaper than taking it out of the register, as a compiler would.
INLINE void spill(unsigned (&lanes)[LANES], Ints values) {
  storeInts(lanes, values);
  __asm__("" : "+m"(lanes));
}

INLINE Rgba joined(single::Channels low, single::Channels high) {
  return rgba(
      vec3(Floats{low.first, high.first}, Floats{low.second, high.second}, Floats{low.third, high.third}),
      Floats{low.fourth, high.fourth});
}

template <class Address>
INLINE Rgba readFloatPixels(int format, Address pixelOf) {
  const Rgba stored = joined(single::readChannels(0, pixelOf), single::readChannels(REGISTER_LANES, pixelOf));
  return fromChannels(format, stored.rgb.x, stored.rgb.y, stored.rgb.z, stored.a);
}

INLINE Rgba readPixels(int format, const char* address) {
  if (format == FORMAT_ARGB8) {
    const Ints packed = loadInts(address);
    const real3 rgb =
        vec3(toFloats((packed >> 8) & 255), toFloats((packed >> 16) & 255), toFloats((packed >> 24) & 255));
    return rgba(rgb * (1.0f / 255.0f), real(toFloats(packed & 255)) * (1.0f / 255.0f));
  }
  if (format == FORMAT_ARGB16) {
    const Ints first = loadInts(address);
    const Ints second = loadInts(address + sizeof first);
    const Ints alphaRed = everyOther<0>(first, second);
    const Ints greenBlue = everyOther<1>(first, second);
    const real3 rgb = vec3(toFloats((alphaRed >> 16) & 65535), toFloats(greenBlue & 65535),
                           toFloats((greenBlue >> 16) & 65535));
    return rgba(rgb * (1.0f / 32768.0f), real(toFloats(alphaRed & 65535)) * (1.0f / 32768.0f));
  }
  return readFloatPixels(format, [address](ptrdiff_t lane) INLINED { return address + lane * 16; });
}

INLINE Ints quantised(real value, float white) { return toInts((saturate(value) * white + 0.5f).lanes); }

INLINE void writePixels(int format, char* address, Rgba color) {
  if (format == FORMAT_ARGB8) {
    storeInts(address, quantised(color.a, 255.0f) | quantised(color.rgb.x, 255.0f) << 8 |
                           quantised(color.rgb.y, 255.0f) << 16 | quantised(color.rgb.z, 255.0f) << 24);
  } else if (format == FORMAT_ARGB16) {
    storeWoven(address, quantised(color.a, 32768.0f) | quantised(color.rgb.x, 32768.0f) << 16,
               quantised(color.rgb.y, 32768.0f) | quantised(color.rgb.z, 32768.0f) << 16);
  } else {
    const Rgba stored = toChannels(format, color);
    const real3 rgb = stored.rgb;
    float* const at = reinterpret_cast<float*>(address);
    single::writeChannels(at, {rgb.x.lanes.low, rgb.y.lanes.low, rgb.z.lanes.low, stored.a.lanes.low});
    single::writeChannels(at + ptrdiff_t{4} * REGISTER_LANES,
                          {rgb.x.lanes.high, rgb.y.lanes.high, rgb.z.lanes.high, stored.a.lanes.high});
  }
}

INLINE bool holdsAllLanes(PixelsRef pixels, int x, int y) {
  return x >= pixels->left && x + LANES <= pixels->right && y >= pixels->top && y < pixels->bottom;
}

struct Columns {
  mask inside;
  // In bytes from a row's start.
  unsigned offsets[LANES];
};

INLINE Columns columnsAt(PixelsRef pixels, real x) {
  Columns columns;
  columns.inside = x >= float(pixels->left) && x < float(pixels->right);
  spill(columns.offsets,
        ((toInts(x.lanes) - pixels->left) & columns.inside.bits) * pixelBytes(pixels->format));
  return columns;
}

INLINE Rgba readColumns(Memory memory, PixelsRef pixels, const Columns& columns, int y) {
  if (y < pixels->top || y >= pixels->bottom) return transparent();
  const int bytes = pixelBytes(pixels->format);
  const char* const row = pixelAddress(memory, pixels, pixels->left, y);
  const auto pixelOfLane = [&](int lane) INLINED { return row + columns.offsets[lane]; };
  if (bytes == 16) return readFloatPixels(pixels->format, pixelOfLane);
  char packed[LANES * 16];
  for (ptrdiff_t lane = 0; lane < LANES; ++lane) {
    if (bytes == 4) {
      __builtin_memcpy(packed + lane * 4, pixelOfLane(int(lane)), 4);
    } else {
      __builtin_memcpy(packed + lane * 8, pixelOfLane(int(lane)), 8);
    }
  }
  return readPixels(pixels->format, packed);
}

INLINE Rgba gatherUntamed(Memory memory, PixelsRef pixels, real x, int y) {
  const Columns columns = columnsAt(pixels, x);
  if (!anyOf(columns.inside)) return transparent();
  const Rgba color = readColumns(memory, pixels, columns, y);
  return rgba(pick3(columns.inside, color.rgb, transparent().rgb), pick(columns.inside, color.a, 0.0f));
}

OUTLINE Rgba loadSomeLanes(Memory memory, PixelsRef pixels, int x, int y) {
  return gatherUntamed(memory, pixels, laneOffsets() + float(x), y);
}

INLINE Rgba loadUntamed(Memory memory, PixelsRef pixels, int x, int y) {
  if (RARELY(!holdsAllLanes(pixels, x, y))) return loadSomeLanes(memory, pixels, x, y);
  return readPixels(pixels->format, prefetchedPixels(memory, pixels, x, y));
}

OUTLINE void storeSomeLanes(Memory memory, PixelsRef pixels, int x, int y, Rgba color) {
  if (y < pixels->top || y >= pixels->bottom) return;
  alignas(float) char packed[LANES * 16];
  writePixels(pixels->format, packed, color);
  const ptrdiff_t bytes = pixelBytes(pixels->format);
  for (int lane = 0; lane < LANES; ++lane) {
    if (x + lane < pixels->left || x + lane >= pixels->right) continue;
    __builtin_memcpy(pixelAddress(memory, pixels, x + lane, y), packed + lane * bytes, bytes);
  }
}

INLINE void storePixels(Memory memory, PixelsRef pixels, int x, int y, Rgba color) {
  if (RARELY(!holdsAllLanes(pixels, x, y))) return storeSomeLanes(memory, pixels, x, y, color);
  writePixels(pixels->format, prefetchedPixels(memory, pixels, x, y), color);
}

INLINE Rgba loadRaw(const char* address) {
  const auto part = [address](size_t index)
                        INLINED { return fromBits(loadInts(address + index * sizeof(Floats))); };
  return rgba(vec3(part(0), part(1), part(2)), part(3));
}

INLINE void storeRaw(char* address, Rgba value) {
  storeInts(address, bitsOf(value.rgb.x.lanes));
  storeInts(address + sizeof(Floats), bitsOf(value.rgb.y.lanes));
  storeInts(address + 2 * sizeof(Floats), bitsOf(value.rgb.z.lanes));
  storeInts(address + 3 * sizeof(Floats), bitsOf(value.a.lanes));
}

INLINE Rgba fetchBilinear(Memory memory, PixelsRef pixels, real x, real y, real across, real down) {
  unsigned texels[LANES];
  // In half texels, as an address can scale an index by 8 but not by 16.
  const int stride = pixels->rowBytes / 8;
  spill(texels, toInts(y.lanes) * stride + toInts((x + x).lanes) - (pixels->top * stride + 2 * pixels->left));
  const char* const start = slotAddress(memory, pixels->slot);
  const auto texelOf = [&](int lane) INLINED { return start + ptrdiff_t(texels[lane]) * 8; };

  // The next lanes most likely go on across the map as these do, in whatever direction that is.
  const ptrdiff_t ahead = texelOf(LANES - 1) - texelOf(0) + 32;
#pragma GCC unroll 4
  for (int lane = 7; lane < LANES; lane += 8) {
    prefetch(texelOf(lane), ahead);
    prefetch(texelOf(lane), ahead + pixels->rowBytes);
  }
  return joined(
      single::blendChannels(0, texelOf, pixels->rowBytes, across.lanes.low, down.lanes.low),
      single::blendChannels(REGISTER_LANES, texelOf, pixels->rowBytes, across.lanes.high, down.lanes.high));
}

INLINE Duo gatherField(Memory memory, FieldRef field, real x, real y) {
  unsigned cells[LANES];
  spill(cells, toInts(keptWithin(y, field->top, field->bottom).lanes) * field->stride +
                   toInts(keptWithin(x, field->left, field->right).lanes) +
                   (field->start - field->top * field->stride - field->left));
  const char* const start = slotAddress(memory, field->slot);
  // Each load takes the next cell too, which the padding allows.
  const auto cellOf = [&](int lane) INLINED { return start + ptrdiff_t(cells[lane]) * 8; };
  const Rgba both = joined(single::readChannels(0, cellOf), single::readChannels(REGISTER_LANES, cellOf));
  return duo(both.rgb.x, both.rgb.y);
}

OUTLINE Duo loadFieldAtBorder(Memory memory, FieldRef field, int x, int y) {
  return gatherField(memory, field, laneOffsets() + float(x), float(y));
}

INLINE Duo loadField(Memory memory, FieldRef field, int x, int y) {
  if (RARELY(x < field->left || x + LANES > field->right || y < field->top || y >= field->bottom))
    return loadFieldAtBorder(memory, field, x, y);
  const float* const at = fieldAddress(memory, field, x, y);
  const Ints low = loadInts(at);
  const Ints high = loadInts(at + LANES);
  return duo(fromBits(everyOther<0>(low, high)), fromBits(everyOther<1>(low, high)));
}

INLINE void storeField(Memory memory, FieldRef field, int x, int y, Duo value) {
  storeWoven(fieldAddress(memory, field, x, y), bitsOf(value.first.lanes), bitsOf(value.second.lanes));
}

struct Sectors {
  Ints bits;
};

INLINE Sectors noSectors() { return {Ints{}}; }

INLINE Sectors withSectors(Sectors set, real from, real to) {
  // Through a float's exponent, as SSE2 cannot shift each lane by its own count.
  const auto below = [](real count)
                         INLINED { return toInts(fromBits((toInts(count.lanes) + 127) << 23)) - 1; };
  return {set.bits | (below(to) & ~below(from))};
}

INLINE mask hasSector(Sectors set, int sector) { return {(set.bits & (1 << sector)) > 0}; }
