// Times the renderer beside a copy of the frame, and prints JSON. `normality_bench CASE` only repeats that
// case, for a profiler.

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstring>
#include <map>
#include <string>

#include "render/render.h"
#include "support/maps.h"
#include "support/stage.h"

namespace normality::synthetic {
namespace {

constexpr int kWidth = 1920;
constexpr int kHeight = 1080;
constexpr int kEdgeSamples = 4;

// Each job's runs are spread over the rounds, so that all meet the same load and their ratios hold on a busy
// machine. Within a round a quick job runs several times on end, as in playback.
class Timings {
 public:
  // The job runs `runs` times in all.
  void add(const std::string& name, int runs, std::function<void()> job) {
    jobs_[name] = {runs, std::move(job), {}};
  }

  void run() {
    for (int round = 0; round < kRounds; ++round) {
      for (auto& [name, job] : jobs_) {
        while (static_cast<int>(job.times.size()) * kRounds < job.runs * (round + 1)) {
          const auto start = std::chrono::steady_clock::now();
          job.work();
          job.times.push_back(
              std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
        }
      }
    }
    for (auto& [name, job] : jobs_) std::sort(job.times.begin(), job.times.end());
  }

  double median(const std::string& name) const {
    const std::vector<double>& times = jobs_.at(name).times;
    return times[times.size() / 2];
  }

 private:
  static constexpr int kRounds = 9;
  struct Job {
    int runs = 0;
    std::function<void()> work;
    std::vector<double> times;
  };
  std::map<std::string, Job> jobs_;
};

void copyFrame(const Layer& from, Layer& to) {
  constexpr int kRows = 8;
  sharedHost().parallelFor(from.height / kRows, [&](int band) {
    std::memcpy(&to.at(0, band * kRows), &from.at(0, band * kRows), sizeof(Color) * from.width * kRows);
  });
}

std::function<void()> rendering(const Shot& shot, Layer& output, CpuHost& host,
                                const InstructionSet& kernels = instructionSets().back()) {
  return [&shot, &output, &host, &kernels] {
    CpuDevice device(host, kernels);
    render(device, shot.scene, shot.inputs(), output.image());
  };
}

std::map<std::string, Shot> makeCases() {
  Shot flat = tabletopStage(kWidth, kHeight).shot(kEdgeSamples);
  addThreeLights(flat);
  Shot lit = flat.set("specular.enable", 1);
  flat.setLayer("depth.map", {});
  lit.choose("lights.falloff", "quadratic").set("lights.attenuation", kWidth);

  Shot everything = lit;
  enableEveryTerm(everything);

  Shot shadows = lit;
  shadows.scene.lights[0].castsShadows = true;
  shadows.set("shadows.enable", 1).choose("shadows.lights", "casting");
  shadows.set("occlusion.enable", 1).set("occlusion.radius", kWidth / 5.0);

  return {
      {"three-lights", flat}, {"three-lights-depth", lit}, {"everything", everything}, {"shadows", shadows}};
}

// Sixteen copies of the pass, which keeps the share of pixels that lie on an edge.
Shot at8k(Shot shot) {
  Layer large(4 * kWidth, 4 * kHeight);
  for (int y = 0; y < large.height; ++y) {
    for (int x = 0; x < large.width; x += kWidth)
      std::copy_n(&shot.layers[MAP_SOURCE].at(0, y % kHeight), kWidth, &large.at(x, y));
  }
  shot.layers[MAP_SOURCE] = std::move(large);
  shot.scene.resolutionX = shot.scene.resolutionY = 4;
  return shot;
}

Shot withLights(Shot shot, std::size_t count) {
  while (shot.scene.lights.size() < count) addThreeLights(shot);
  shot.scene.lights.resize(count);
  return shot;
}

// The same frame with one thing varied, by name.
std::map<std::string, Shot> makeSeries(const Shot& lit) {
  std::map<std::string, Shot> series;
  for (const int count : {16, 64, 256})
    series.emplace("lights-" + std::to_string(count), withLights(lit, count));
  Shot mapped = lit;
  mapped.set("refraction.enable", 1).setLayer("refraction.map", ripples(kWidth, kHeight, 4));
  for (const int radius : {4, 40, 400})
    series.emplace("blur-" + std::to_string(radius), mapped.set("refraction.blur", radius));
  for (const int width : {1024, 4096}) {
    series.emplace("panorama-" + std::to_string(width),
                   Shot(lit)
                       .set("reflection.enable", 1)
                       .setLayer("reflection.map", Layer(width, width / 2, color(grey(0.5)))));
  }
  return series;
}

void measure(const std::map<std::string, Shot>& cases) {
  const Shot& lit = cases.at("three-lights");
  Layer output(kWidth, kHeight);
  StandaloneHost oneThread(1);
  Timings timings;
  timings.add("copy", 108, [&] { copyFrame(lit.layers[MAP_SOURCE], output); });
  for (const auto& [name, shot] : cases) {
    const bool quick = name.rfind("three-lights", 0) == 0;
    timings.add(name, quick ? 54 : 9, rendering(shot, output, sharedHost()));
    timings.add(name + " one thread", quick ? 5 : 1, rendering(shot, output, oneThread));
    timings.add(name + " scalar", &shot == &lit ? 9 : 1,
                rendering(shot, output, sharedHost(), instructionSets().front()));
  }
  const Shot large = at8k(lit);
  Layer largeOutput(4 * kWidth, 4 * kHeight);
  timings.add("8k", 3, rendering(large, largeOutput, sharedHost()));
  const std::map<std::string, Shot> series = makeSeries(lit);
  for (const auto& [name, shot] : series) timings.add(name, 3, rendering(shot, output, sharedHost()));
  timings.run();

  std::printf(R"({"instructionSet": "%s", "threads": %d, "copyMs": %.3f, "cases": {)",
              instructionSets().back().name, sharedHost().threadCount(), timings.median("copy"));
  for (const auto& [name, shot] : cases) {
    StandaloneHost metered;
    rendering(shot, output, metered)();
    std::printf(R"("%s": {"ms": %.3f, "scalarMs": %.3f, "oneThreadMs": %.3f, "workingFrames": %.3f}, )",
                name.c_str(), timings.median(name), timings.median(name + " scalar"),
                timings.median(name + " one thread"),
                static_cast<double>(metered.heldBytes()) / (sizeof(Color) * kWidth * kHeight));
  }
  for (const auto& [name, shot] : series)
    std::printf(R"("%s": {"ms": %.3f}, )", name.c_str(), timings.median(name));
  std::printf("\"three-lights-8k\": {\"ms\": %.3f}}}\n", timings.median("8k"));
}

int profile(const std::map<std::string, Shot>& cases, const std::string& name) {
  if (cases.count(name) == 0) {
    std::fprintf(stderr, "There is no case \"%s\".\n", name.c_str());
    return 1;
  }
  Layer output(kWidth, kHeight);
  Timings timings;
  timings.add("copy", 21, [&] { copyFrame(cases.at(name).layers[MAP_SOURCE], output); });
  timings.add(name, 21, rendering(cases.at(name), output, sharedHost()));
  timings.run();
  std::printf("%.2f ms, %.1f copies\n", timings.median(name), timings.median(name) / timings.median("copy"));
  return 0;
}

}  // namespace
}  // namespace normality::synthetic

int main(int count, char** arguments) {
  const auto cases = normality::synthetic::makeCases();
  if (count > 1) return normality::synthetic::profile(cases, arguments[1]);
  normality::synthetic::measure(cases);
  return 0;
}
