#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>

namespace ems {

/// What a handset may or may not understand.
enum class HandsetFeature : std::uint8_t {
    Styles,
    FewStyles,  ///< Only alignment, size and underline.
    TextColors,
    Pictures,
    Animations,  ///< The sender's own.
    PredefinedAnimations,
    StillAnimations,  ///< The predefined ones, but they do not move.
    Sounds,           ///< The predefined ones.
    Melodies,
    Joining,  ///< Of the pieces of a picture or melody, under a user prompt.
    Distribution,
    ExtendedObjects,
    Drawings,
    Links,
    NationalTables,
    NokiaPictures,
    NokiaOthers,  ///< All of Smart Messaging but picture messages.
};

constexpr std::size_t kFeatureCount = 17;

class HandsetFeatures {
public:
    constexpr HandsetFeatures(std::initializer_list<HandsetFeature> features = {}) {
        for (const HandsetFeature feature : features)
            m_mask |= 1U << static_cast<unsigned>(feature);
    }

    constexpr bool has(HandsetFeature feature) const {
        return (m_mask & HandsetFeatures{feature}.m_mask) != 0;
    }
    constexpr HandsetFeatures operator|(HandsetFeatures other) const {
        other.m_mask |= m_mask;
        return other;
    }

private:
    unsigned m_mask = 0;
};

/// A value that is either documented, by the manufacturer or another source, or assumed.
template <typename Value>
struct HandsetValue {
    Value value{};
    bool assumed = false;
};

struct ScreenSize {
    int width = 0;
    int height = 0;
};

/// In the order of their number of colours.
enum class DisplayColorDepth : std::uint8_t { Mono, Rgb332, Rgb444, Rgb565, Rgb888 };

struct Handset {
    HandsetValue<ScreenSize> screen;
    HandsetValue<DisplayColorDepth> display;
    /// The most segments that it receives or, where no source says that, composes.
    HandsetValue<std::size_t> segments;
    HandsetFeatures documented;
    HandsetFeatures assumed;
    int maxPixels = 0;  ///< Of a picture that it can store; 0 if no limit is known.

    constexpr bool has(HandsetFeature feature) const { return (documented | assumed).has(feature); }
};

}  // namespace ems
