#include "core/analysis/handsets/data_sheet.h"

#include <array>
#include <utility>

namespace ems {

namespace {

constexpr std::array<SourceText, kFeatureCount> kFeatureNames{
    say("Handset", "text styles"),
    say("Handset", "alignment, sizes and underline"),
    say("Handset", "text colours"),
    say("Handset", "pictures"),
    say("Handset", "animations"),
    say("Handset", "predefined animations"),
    say("Handset", "predefined animations as stills"),
    say("Handset", "predefined sounds"),
    say("Handset", "melodies"),
    say("Handset", "joining of pieces"),
    say("Handset", "limits on forwarding"),
    say("Handset", "extended objects"),
    say("Handset", "drawings"),
    say("Handset", "links"),
    say("Handset", "national tables"),
    say("Handset", "Nokia picture messages"),
    say("Handset", "other Nokia messages")};

constexpr std::array kDisplayNames{say("Handset", "black and white"), say("Handset", "256 colours"),
                                   say("Handset", "4096 colours"), say("Handset", "65,536 colours"),
                                   say("Handset", "full colour")};

Phrase markIfAssumed(bool assumed, Phrase value) {
    return assumed ? say("Handset", "%1 (assumed)")(std::move(value)) : value;
}

Phrase namesOf(HandsetFeatures features) {
    Phrase list;
    for (std::size_t index = 0; index < kFeatureCount; ++index)
        if (features.has(static_cast<HandsetFeature>(index)))
            list = list.empty() ? kFeatureNames[index]()
                                : SourceText{.source = "%1, %2"}(std::move(list), kFeatureNames[index]);
    return list;
}

}  // namespace

std::vector<Phrase> dataSheetOf(const Handset& handset) {
    const auto& [screen, display, segments, stated, assumed, maxPixels] = handset;
    std::vector<Phrase> lines{
        say("Handset", "Screen: %1, %2")(
            markIfAssumed(screen.assumed,
                          SourceText{.source = "%1×%2"}(screen.value.width, screen.value.height)),
            markIfAssumed(display.assumed, kDisplayNames[std::to_underlying(display.value)]())),
        markIfAssumed(segments.assumed, sayN("Handset", "Up to %n segment(s)")(segments.value))};
    if (Phrase names = namesOf(stated); !names.empty())
        lines.push_back(say("Handset", "Has %1")(std::move(names)));
    if (Phrase names = namesOf(assumed); !names.empty())
        lines.push_back(say("Handset", "Assumed to have %1")(std::move(names)));
    lines.push_back(lines.size() == 2 ? say("Handset", "Assumed to show only text")()
                                      : say("Handset", "Assumed to lack the rest")());
    return lines;
}

}  // namespace ems
