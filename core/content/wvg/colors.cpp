#include "core/content/wvg/colors.h"

#include "core/base/bytes/bytes.h"

#include <algorithm>
#include <bit>
#include <span>

namespace ems::wvg {

namespace {

constexpr Color gray(unsigned level) {
    return {octet(level), octet(level), octet(level)};
}

/// G.7: the colour cube from white down, its bluer half first; then more greys and four dark colours. The
/// rest is black.
constexpr auto kWebSafeColors = [] {
    std::array<Color, 256> colors{};
    const auto level = [](unsigned step) { return octet(255 - 51 * step); };
    unsigned index = 0;
    for (; index < 215; ++index)
        colors[index] = {level(index % 108 / 18), level(index % 6), level(index / 108 * 3 + index % 18 / 6)};
    for (const unsigned each : {17, 34, 68, 85, 119, 136, 170, 187, 221, 238, 192})
        colors[index++] = gray(each);
    for (const Color each : {Color{128, 0, 0}, Color{128, 0, 128}, Color{0, 128, 0}, Color{0, 128, 128}})
        colors[index++] = each;
    return colors;
}();

constexpr std::array kTwoColors{kWhite, kBlack};
constexpr std::array kFourGrays{gray(0), gray(85), gray(170), gray(255)};
constexpr std::array kPredefinedColors{kWhite, Color{255, 0, 0}, Color{0, 255, 0}, Color{0, 0, 255}};

/// Empty for the schemes that have a field for each channel.
std::span<const Color> tableOf(ColorScheme scheme) {
    switch (scheme) {
    case ColorScheme::BlackAndWhite: return kTwoColors;
    case ColorScheme::Gray: return kFourGrays;
    case ColorScheme::Predefined: return kPredefinedColors;
    case ColorScheme::WebSafe:
    case ColorScheme::WebSafePalette: return kWebSafeColors;
    default: return {};
    }
}

/// Weighted roughly as the eye does.
int difference(Color a, Color b) {
    const auto square = [](int value) { return value * value; };
    return 3 * square(a.red - b.red) + 6 * square(a.green - b.green) + square(a.blue - b.blue);
}

}  // namespace

Color colorOf(ColorScheme scheme, unsigned code) {
    if (const auto table = tableOf(scheme); !table.empty())
        return table[code];
    const unsigned bits = schemeInfo(scheme).colorBits / 3;
    const unsigned maximum = (1U << bits) - 1;
    const auto channel = [&](unsigned place) {
        return octet((code >> place * bits & maximum) * (255 / maximum));
    };
    return {channel(2), channel(1), channel(0)};
}

unsigned nearestCode(ColorScheme scheme, Color color) {
    if (const auto table = tableOf(scheme); !table.empty()) {
        const auto found =
            std::ranges::min_element(table, {}, [&](Color each) { return difference(each, color); });
        return static_cast<unsigned>(found - table.begin());
    }
    const unsigned bits = schemeInfo(scheme).colorBits / 3;
    const auto channel = [&](unsigned value) { return (value * ((1U << bits) - 1) + 127) / 255; };
    return (channel(color.red) << bits | channel(color.green)) << bits | channel(color.blue);
}

unsigned ColorCoding::bits() const {
    if (palette.empty())
        return schemeInfo(scheme).colorBits;
    return std::max(1U, static_cast<unsigned>(std::bit_width(palette.size() - 1)));
}

unsigned ColorCoding::codeOf(Color color) const {
    if (palette.empty())
        return nearestCode(scheme, color);
    return static_cast<unsigned>(std::ranges::find(palette, color) - palette.begin());
}

}  // namespace ems::wvg
