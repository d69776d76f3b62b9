#include "core/sms/tpdu/text_style.h"

#include <array>
#include <utility>

namespace ems {

SourceText nameOf(TextAlignment alignment) {
    constexpr std::array kNames{say("Style", "Left"), say("Style", "Centre"), say("Style", "Right"),
                                say("Style", "Default for the language")};
    return kNames[std::to_underlying(alignment)];
}

SourceText nameOf(FontSize size) {
    constexpr std::array kNames{say("Style", "Normal"), say("Style", "Large"), say("Style", "Small")};
    return kNames[std::to_underlying(size)];
}

SourceText nameOf(TextColor color) {
    constexpr std::array<SourceText, kTextColors> kNames{
        say("Style", "Black"),         say("Style", "Dark grey"),    say("Style", "Dark red"),
        say("Style", "Dark yellow"),   say("Style", "Dark green"),   say("Style", "Dark cyan"),
        say("Style", "Dark blue"),     say("Style", "Dark magenta"), say("Style", "Grey"),
        say("Style", "White"),         say("Style", "Bright red"),   say("Style", "Bright yellow"),
        say("Style", "Bright green"),  say("Style", "Bright cyan"),  say("Style", "Bright blue"),
        say("Style", "Bright magenta")};
    return kNames[std::to_underlying(color)];
}

}  // namespace ems
