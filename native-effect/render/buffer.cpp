#include "render/buffer.h"

#include <stdexcept>
#include <string>

namespace normality {
namespace {

constexpr int kWidestRegister = 32;
constexpr std::size_t kTexelBytes = 4 * sizeof(float);
// Kernels number half texels with an int.
constexpr std::size_t kMaxTexels = std::size_t{1} << 30;

static_assert(static_cast<int>(PixelFormat::Argb8) == FORMAT_ARGB8 &&
              static_cast<int>(PixelFormat::Argb16) == FORMAT_ARGB16 &&
              static_cast<int>(PixelFormat::ArgbFloat) == FORMAT_ARGB_FLOAT &&
              static_cast<int>(PixelFormat::BgraFloat) == FORMAT_BGRA_FLOAT &&
              static_cast<int>(PixelFormat::RgbaFloat) == FORMAT_RGBA_FLOAT);

int paddedWidth(Rect bounds) {
  return (bounds.width() + kWidestRegister - 1) / kWidestRegister * kWidestRegister;
}

std::size_t paddedCells(Rect bounds) {
  const std::size_t cells = static_cast<std::size_t>(paddedWidth(bounds)) * bounds.height() + kWidestRegister;
  if (cells > kMaxTexels) {
    throw std::runtime_error("A buffer of " + std::to_string(bounds.width()) + " x " +
                             std::to_string(bounds.height()) + " pixels is too large to work on.");
  }
  return cells;
}

}  // namespace

Buffer allocateBuffer(Device& device, std::size_t bytes) {
  return {device.allocate(bytes), [&device](void* buffer) { device.release(buffer); }};
}

Picture allocatePicture(Device& device, int width, int height, Rect bounds) {
  Buffer memory = allocateBuffer(device, paddedCells(bounds) * kTexelBytes);
  const auto rowBytes = static_cast<std::ptrdiff_t>(paddedWidth(bounds) * kTexelBytes);
  return {{memory.get(), PixelFormat::RgbaFloat, rowBytes, bounds, width, height}, memory};
}

Picture allocateTexture(Device& device, int width, int height, Rect bounds, int tileMode) {
  Picture texture = allocatePicture(device, width, height, bounds);
  texture.isTexture = true;
  texture.tileMode = tileMode;
  return texture;
}

Grid allocateGrid(Device& device, Rect bounds) {
  return {allocateBuffer(device, paddedCells(bounds) * sizeof(Pair)), bounds, paddedWidth(bounds)};
}

int Bindings::slotOf(void* handle) {
  for (int slot = 0; slot < launch_.bufferCount; ++slot) {
    if (launch_.buffers[slot] == handle) return slot;
  }
  launch_.buffers.at(launch_.bufferCount) = handle;
  return launch_.bufferCount++;
}

int Bindings::bind(const Buffer& buffer) {
  if (!buffer) return NO_SLOT;
  held_.push_back(buffer);
  return slotOf(buffer.get());
}

Pixels Bindings::bind(const Picture& picture) {
  const Image& image = picture.image;
  // A layer with no pixels is present, but its slot is never read.
  if (!image.data || image.bounds.empty())
    return {image.present() ? 0 : NO_SLOT, FORMAT_RGBA_FLOAT, 0, 0, 0, 0, 0};
  held_.push_back(picture.memory);
  const Rect& bounds = image.bounds;
  return {slotOf(image.data),
          static_cast<int>(image.format),
          static_cast<int>(image.rowBytes),
          bounds.left,
          bounds.top,
          bounds.right,
          bounds.bottom};
}

Field Bindings::bind(const Grid& grid) {
  const Rect& bounds = grid.bounds;
  return {bind(grid.memory), grid.start, grid.stride, bounds.left, bounds.top, bounds.right, bounds.bottom};
}

Texture Bindings::bindTexture(const Picture& texture) {
  return {bind(texture), static_cast<float>(texture.image.width), static_cast<float>(texture.image.height),
          texture.tileMode};
}

}  // namespace normality
