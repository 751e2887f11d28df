// normality_entry_bench: what the entry point adds to the engine, on a 1920 x 1080 frame with three point
// lights, diffuse and specular. Prints medians as JSON. The engine alone works on RGBA floats.

#include <chrono>
#include <cstdio>

#include "host/frame.h"
#include "host/scenes.h"
#include "render/render.h"

namespace normality::host {
namespace {

constexpr std::array<int, 3> kDepths{8, 16, 32};

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

double secondsSince(std::chrono::steady_clock::time_point start) {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

void run() {
  constexpr double kBudgetSeconds = 1.5;
  constexpr std::size_t kFewestRounds = 5;
  const Comp comp = litSphere(1920, 1080);
  const auto [scene, inputs] = engineJobOf(comp);
  Picture output({0, 0, comp.width, comp.height});
  StandaloneHost threads;
  CpuDevice device(threads);

  Host host;
  std::map<int, Frame> frames;
  for (const int bits : kDepths) {
    Request request;
    request.bits = bits;
    request.threads = threads.threadCount();
    // The first render also makes the worlds.
    ae::check(frames.try_emplace(bits, host.session(), comp, request).first->second.renderSmartly().error);
  }

  // The cases take turns, and each is compared within its round, so that other load cancels out.
  std::vector<double> engine;
  std::map<int, std::vector<double>> seconds;
  std::map<int, std::vector<double>> ratios;
  const auto start = std::chrono::steady_clock::now();
  while (engine.size() < kFewestRounds || secondsSince(start) < kBudgetSeconds) {
    const auto before = std::chrono::steady_clock::now();
    render(device, scene, inputs, imageOf(output));
    engine.push_back(secondsSince(before));
    for (auto& [bits, frame] : frames) {
      seconds[bits].push_back(frame.renderSmartly().seconds);
      ratios[bits].push_back(seconds[bits].back() / engine.back());
    }
  }

  std::printf(R"({"threads": %d, "engineMs": %.3f, "bits": {)", threads.threadCount(), median(engine) * 1e3);
  for (const int bits : kDepths) {
    std::printf(R"("%d": {"ms": %.3f, "ratio": %.3f}%s)", bits, median(seconds[bits]) * 1e3,
                median(ratios[bits]), bits == kDepths.back() ? "}}\n" : ", ");
  }
}

}  // namespace
}  // namespace normality::host

int main() {
  try {
    normality::host::run();
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
