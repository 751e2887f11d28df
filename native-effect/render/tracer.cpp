#include "render/tracer.h"

#include <array>
#include <optional>

#include "render/depth_view.h"
#include "render/trace_patterns.h"

namespace normality {
namespace {

// By QUALITY_.
constexpr std::array<int, 3> kMostPixelsAcross{640, 1280, 1 << 30};
constexpr std::array<int, 3> kSoftShadowRays{3, 6, 12};
constexpr std::array<int, 3> kOcclusionSlices{2, 2, 5};
constexpr std::array<int, 3> kOcclusionSteps{5, 8, 16};

constexpr int kPatternReach = PATTERN_SIZE / 2;

// The coarse view with its slabs. Shadows and occlusion mostly ask for the same one.
class SlabViews {
 public:
  explicit SlabViews(const DepthView& full) : full_(full) {}

  DepthView at(int quality, float thickness) {
    const int stride = divideUp(full_.longerSide(), kMostPixelsAcross.at(quality));
    if (!last_ || last_->arguments.stride != stride || last_->arguments.thickness != thickness) {
      last_.reset();
      last_.emplace(full_.coarser(stride)).buildSlabs(thickness);
    }
    return *last_;
  }

 private:
  const DepthView& full_;
  std::optional<DepthView> last_;
};

Grid boundSlabs(const DepthView& view, const Grid& slabs) {
  return view.run(
      Kernel::boundSlabs, slabs,
      {0, 0, divideUp(slabs.bounds.right, BOUNDS_FACTOR), divideUp(slabs.bounds.bottom, BOUNDS_FACTOR)});
}

// Runs a tracing kernel for the pixels of `to`, filters what it finds and brings that to full size. Rays that
// differ from pixel to pixel take more filtering than the anti-aliasing that any result needs.
void trace(DepthView full, DepthView view, Kernel kernel, bool noisy, const Grid& to, bool writesSecond) {
  const int stride = view.arguments.stride;
  const Rect cells = Rect{to.bounds.left / stride, to.bounds.top / stride, divideUp(to.bounds.right, stride),
                          divideUp(to.bounds.bottom, stride)}
                         .grown(1);
  Grid values = view.run(kernel, {}, view.within(cells.grown(2 * kPatternReach)));
  view.arguments.spacing = 1;
  if (noisy) {
    view.arguments.reach = kPatternReach;
    values = view.run(Kernel::smoothField, values, view.within(cells.grown(kPatternReach)));
    view.arguments.spacing = kPatternReach;
  }
  view.arguments.reach = 1;
  if (stride == 1) {
    view.arguments.writesSecond = writesSecond;
    view.launch(Kernel::smoothField, values, to);
    return;
  }
  full.normals = view.normals;
  full.arguments.spacing = stride;
  full.arguments.writesSecond = writesSecond;
  full.launch(Kernel::enlargeField, view.run(Kernel::smoothField, values, view.within(cells)), to);
}

// Pages of `region`, one below the other, with two lamps to a page.
Grid traceShadows(Device& device, const DepthView& full, SlabViews& views, const LightSet& lights,
                  Rect region) {
  const ShadowsSettings& settings = full.arguments.frame.settings.shadows;
  DepthView view = views.at(settings.quality, settings.thickness);
  view.fineBounds = boundSlabs(view, view.slabs);
  view.coarseBounds = boundSlabs(view, view.fineBounds);

  Grid pages = allocateGrid(device, {region.left, region.top, region.right,
                                     region.top + region.height() * divideUp(lights.shadowCount, 2)});
  for (const Lamp& lamp : lights.lamps) {
    if (lamp.shadowStrength <= 0) continue;
    const bool soft = lamp.shadowSpread > 0 || lamp.shadowRadius > 0;
    view.arguments.lamp = lamp;
    view.arguments.count = soft ? kSoftShadowRays.at(settings.quality) : 1;
    view.setPattern(discPattern(view.arguments.count));
    const Grid page{pages.memory, region, pages.stride,
                    lamp.shadowIndex / 2 * region.height() * pages.stride};
    trace(full, view, Kernel::traceShadow, soft, page, lamp.shadowIndex % 2 == 1);
  }
  return pages;
}

Grid traceOcclusion(Device& device, const DepthView& full, SlabViews& views, Rect region) {
  const int quality = full.arguments.frame.settings.occlusion.quality;
  DepthView view = views.at(quality, 1);
  view.normals = view.run(Kernel::measureNormals, {}, view.pixels());
  view.arguments.count = kOcclusionSlices.at(quality);
  view.arguments.steps = kOcclusionSteps.at(quality);
  view.setPattern(slicePattern(view.arguments.count));
  Grid open = allocateGrid(device, region);
  trace(full, view, Kernel::traceOcclusion, true, open, false);
  return open;
}

}  // namespace

void traceVisibility(Device& device, Frame& frame, Bindings& bindings, const Passes& passes,
                     const LightSet& lights, Rect output) {
  frame.depths = bindings.bind(Grid{});
  if (lights.shadowCount == 0 && !frame.settings.occlusion.enable) return;
  const DepthView view(device, frame, passes);
  frame.depths = bindings.bind(view.depths());
  const Rect region = view.within(output.grown(EDGE_REACH));
  SlabViews views(view);
  if (lights.shadowCount > 0) {
    frame.shadows = bindings.bind(traceShadows(device, view, views, lights, region));
    frame.shadowPageRows = region.height();
  }
  if (frame.settings.occlusion.enable)
    frame.occlusion = bindings.bind(traceOcclusion(device, view, views, region));
}

}  // namespace normality
