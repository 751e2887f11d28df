#include "render/light_pattern.h"

#include <gtest/gtest.h>

#include <fstream>
#include <limits>
#include <random>
#include <sstream>
#include <vector>

#include "ae/utf16.h"
#include "render/parameters.h"

namespace normality {
namespace {

TEST(LightPattern, PassesTheTableThatThePanelPasses) {
  std::ifstream table(NORMALITY_FIXTURES "/light-patterns.tsv");
  int rows = 0;
  for (std::string line; std::getline(table, line); ++rows) {
    std::istringstream cells(line);
    std::string pattern;
    std::string name;
    std::string verdict;
    std::getline(std::getline(cells, pattern, '\t'), name, '\t') >> verdict;
    EXPECT_EQ(LightPattern(pattern).matches(name), verdict == "yes") << line;
  }
  EXPECT_GT(rows, 40);
}

// Backtracking would take some 1e40 steps here.
TEST(LightPattern, ManyStarsComeToAnEnd) {
  std::string pattern;
  for (int count = 0; count < 100; ++count) pattern += "*a";
  EXPECT_FALSE(LightPattern(pattern + "b").matches(std::string(255, 'a')));
}

TEST(LightPattern, BrokenUtf8IsJustText) {
  EXPECT_TRUE(LightPattern("k*").matches("K\xff\xe3\x81"));
  EXPECT_FALSE(LightPattern("\xf0\x9f").matches("Key"));
}

TEST(LightPattern, UnpacksThreeBytesFromEachSlider) {
  EXPECT_EQ(unpackPattern({0x79654b, 0x2aa9c3}), "Key\xc3\xa9*");
}

TEST(LightPattern, AnyBytesMatchThemselvesAndNothingLonger) {
  for (unsigned seed = 0; seed < 2000; ++seed) {
    std::mt19937 random(seed);
    std::string name;
    std::string escaped;
    for (unsigned count = 1 + random() % 8; count > 0; --count) {
      const auto byte = static_cast<char>(random());
      name += byte;
      if (std::string_view("\\*?,! ").find(byte) != std::string_view::npos) escaped += '\\';
      escaped += byte;
    }
    ASSERT_TRUE(LightPattern(escaped).matches(name)) << "seed " << seed;
    ASSERT_FALSE(LightPattern(escaped).matches(name + "x")) << "seed " << seed;
  }
}

TEST(LightPattern, AnyUtf16NameKeepsItsNumberOfCharacters) {
  for (unsigned seed = 0; seed < 2000; ++seed) {
    std::mt19937 random(seed);
    std::vector<std::uint16_t> units;
    std::string pattern;
    bool afterHigh = false;
    for (unsigned count = 1 + random() % 8; count > 0; --count) {
      units.push_back(random() % 2 == 0 ? 0xd800 + random() % 0x800 : 1 + random() % 0xffff);
      const bool isLow = units.back() >= 0xdc00 && units.back() < 0xe000;
      if (!(afterHigh && isLow)) pattern += '?';
      afterHigh = units.back() >= 0xd800 && units.back() < 0xdc00;
    }
    units.push_back(0);
    ASSERT_TRUE(LightPattern(pattern).matches(ae::toUtf8(units.data()))) << "seed " << seed;
  }
}

TEST(LightPattern, EndsAtASliderThatHoldsNoText) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  for (const double bad : {std::numeric_limits<double>::quiet_NaN(), kInfinity, -kInfinity, -1.0, 1e300})
    EXPECT_EQ(unpackPattern({0x79654b, bad, 0x79654b}), "Key") << bad;
}

}  // namespace
}  // namespace normality
