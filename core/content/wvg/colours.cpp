#include "core/content/wvg/colours.h"

#include "core/base/bytes/bytes.h"

#include <algorithm>
#include <bit>
#include <span>

namespace ems::wvg {

namespace {

constexpr Colour grey(unsigned level) {
    return {octet(level), octet(level), octet(level)};
}

/// G.7: the colour cube from white down, its bluer half first; then more greys and four dark colours. The
/// rest is black.
constexpr auto kWebSafeColours = [] {
    std::array<Colour, 256> colours{};
    const auto level = [](unsigned step) { return octet(255 - 51 * step); };
    unsigned index = 0;
    for (; index < 215; ++index)
        colours[index] = {level(index % 108 / 18), level(index % 6), level(index / 108 * 3 + index % 18 / 6)};
    for (const unsigned each : {17, 34, 68, 85, 119, 136, 170, 187, 221, 238, 192})
        colours[index++] = grey(each);
    for (const Colour each : {Colour{128, 0, 0}, Colour{128, 0, 128}, Colour{0, 128, 0}, Colour{0, 128, 128}})
        colours[index++] = each;
    return colours;
}();

constexpr std::array kTwoColours{kWhite, kBlack};
constexpr std::array kFourGreys{grey(0), grey(85), grey(170), grey(255)};
constexpr std::array kPredefinedColours{kWhite, Colour{255, 0, 0}, Colour{0, 255, 0}, Colour{0, 0, 255}};

/// Empty for the schemes that have a field for each channel.
std::span<const Colour> tableOf(Scheme scheme) {
    switch (scheme) {
    case Scheme::BlackAndWhite: return kTwoColours;
    case Scheme::Grey: return kFourGreys;
    case Scheme::Predefined: return kPredefinedColours;
    case Scheme::WebSafe:
    case Scheme::WebSafePalette: return kWebSafeColours;
    default: return {};
    }
}

/// Weighted roughly as the eye does.
int difference(Colour a, Colour b) {
    const auto square = [](int value) { return value * value; };
    return 3 * square(a.red - b.red) + 6 * square(a.green - b.green) + square(a.blue - b.blue);
}

}  // namespace

Colour colourOf(Scheme scheme, unsigned code) {
    if (const auto table = tableOf(scheme); !table.empty())
        return table[code];
    const unsigned bits = rowOf(scheme).colourBits / 3;
    const unsigned most = (1U << bits) - 1;
    const auto channel = [&](unsigned place) { return octet((code >> place * bits & most) * (255 / most)); };
    return {channel(2), channel(1), channel(0)};
}

unsigned nearestCode(Scheme scheme, Colour colour) {
    if (const auto table = tableOf(scheme); !table.empty()) {
        const auto found =
            std::ranges::min_element(table, {}, [&](Colour each) { return difference(each, colour); });
        return static_cast<unsigned>(found - table.begin());
    }
    const unsigned bits = rowOf(scheme).colourBits / 3;
    const auto channel = [&](unsigned value) { return (value * ((1U << bits) - 1) + 127) / 255; };
    return (channel(colour.red) << bits | channel(colour.green)) << bits | channel(colour.blue);
}

unsigned ColourCoding::bits() const {
    if (palette.empty())
        return rowOf(scheme).colourBits;
    return std::max(1U, static_cast<unsigned>(std::bit_width(palette.size() - 1)));
}

unsigned ColourCoding::codeOf(Colour colour) const {
    if (palette.empty())
        return nearestCode(scheme, colour);
    return static_cast<unsigned>(std::ranges::find(palette, colour) - palette.begin());
}

}  // namespace ems::wvg
