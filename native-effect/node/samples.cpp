#include "node/samples.h"

#include <cmath>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace normality {
namespace {

float encodeSrgb(float linear) {
  return linear <= 0.0031308F ? linear * 12.92F : 1.055F * (std::pow(linear, 1 / 2.4F) - 1) + 1;
}

float decodeSrgb(float encoded) {
  if (encoded <= 0.04045F) return encoded / 12.92F;
  const float linear = std::pow((encoded + 0.055F) / 1.055F, 2.4F);
  // A finite pixel stays finite, however bright.
  return std::isinf(linear) && std::isfinite(encoded) ? std::numeric_limits<float>::max() : linear;
}

std::size_t pixelsOf(const Image& image) { return static_cast<std::size_t>(image.width) * image.height; }

template <typename Sample>
constexpr float kWhite = std::is_integral_v<Sample> ? std::numeric_limits<Sample>::max() : 1;

}  // namespace

void convertTransfer(const Image& input, const Image& output, bool toSrgb) {
  if (input.width != output.width || input.height != output.height) {
    throw std::invalid_argument("The images differ in size.");
  }
  const auto* from = static_cast<const float*>(input.data);
  auto* to = static_cast<float*>(output.data);
  const auto convert = toSrgb ? encodeSrgb : decodeSrgb;
  const std::size_t count = 4 * pixelsOf(input);
  for (std::size_t at = 0; at < count; ++at) to[at] = at % 4 == 3 ? from[at] : convert(from[at]);
}

template <typename Sample>
void quantize(const Image& input, Sample* output, std::size_t count) {
  if (count != 4 * pixelsOf(input)) throw std::invalid_argument("The samples do not fit the image.");
  const auto* from = static_cast<const float*>(input.data);
  for (std::size_t at = 0; at < count; ++at) {
    const float level = from[at] * kWhite<Sample> + 0.5F;
    const float positive = level > 0 ? level : 0;
    output[at] = static_cast<Sample>(positive < kWhite<Sample> ? positive : kWhite<Sample>);
  }
}

template <typename Sample>
void expand(const Sample* input, std::size_t count, SampleLayout layout, const Image& output) {
  const std::size_t stride = count / pixelsOf(output);
  const std::size_t step = layout.isGrey ? 0 : 1;
  const std::size_t alpha = 2 * step + 1;
  if (stride < alpha + (layout.hasAlpha ? 1 : 0))
    throw std::invalid_argument("The samples do not fit the image.");
  auto* to = static_cast<float*>(output.data);
  for (std::size_t left = pixelsOf(output); left > 0; --left, input += stride, to += 4) {
    for (std::size_t slot = 0; slot < 3; ++slot) to[slot] = input[slot * step] / kWhite<Sample>;
    to[3] = layout.hasAlpha ? input[alpha] / kWhite<Sample> : 1;
  }
}

template void quantize(const Image&, std::uint8_t*, std::size_t);
template void quantize(const Image&, std::uint16_t*, std::size_t);
template void expand(const std::uint8_t*, std::size_t, SampleLayout, const Image&);
template void expand(const std::uint16_t*, std::size_t, SampleLayout, const Image&);
template void expand(const float*, std::size_t, SampleLayout, const Image&);

}  // namespace normality
