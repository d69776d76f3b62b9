#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>

namespace ems {

/// What a handset may or may not understand.
enum class Feature : std::uint8_t {
    Styles,
    TextColours,
    Pictures,
    Animations,
    Sounds,  ///< The predefined ones.
    Melodies,
    Distribution,
    ExtendedObjects,
    Drawings,
    Links,
    NationalTables,
    NokiaPictures,
    NokiaOthers,  ///< All of Smart Messaging but picture messages.
};

constexpr std::size_t kFeatureCount = 13;

class Features {
public:
    constexpr Features(std::initializer_list<Feature> features = {}) {
        for (const Feature feature : features)
            m_mask |= 1U << static_cast<unsigned>(feature);
    }

    constexpr bool has(Feature feature) const { return (m_mask & Features{feature}.m_mask) != 0; }
    constexpr Features operator|(Features other) const {
        other.m_mask |= m_mask;
        return other;
    }

private:
    unsigned m_mask = 0;
};

/// A value from a maker's or another's document, or one that is assumed because no source gives it.
template <typename Value>
struct Fact {
    Value value{};
    bool assumed = false;
};

struct ScreenSize {
    int width = 0;
    int height = 0;
};

/// In the order of their number of colours.
enum class Display : std::uint8_t { Mono, Rgb332, Rgb444, Rgb565, Rgb888 };

struct Handset {
    Fact<ScreenSize> screen;
    Fact<Display> display;
    /// The most that it composes. No source gives a limit for receiving, so this stands in for it.
    Fact<std::size_t> segments;
    Features stated;
    Features assumed;
    int mostPixels = 0;  ///< Of a picture that it can keep; 0 where no limit is known.

    constexpr bool has(Feature feature) const { return (stated | assumed).has(feature); }
};

}  // namespace ems
