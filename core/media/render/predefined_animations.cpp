#include "core/media/render/predefined_animations.h"

#include "core/media/render/svg_cells.h"
#include "core/sms/tpdu/predefined.h"

#include <array>

namespace ems {

namespace {

constexpr std::array<const char*, kPredefinedAnimations> kAnimationFiles{
    "00-flirty",   "01-glad",       "02-sceptic",  "03-sad",         "04-wow",
    "05-crying",   "06-winking",    "07-laughing", "08-indifferent", "09-in-love",
    "10-confused", "11-tongue-out", "12-angry",    "13-glasses",     "14-devil"};

QString animationResource(const char* name) {
    return QStringLiteral(":/animations/%1.svg").arg(QLatin1StringView(name));
}

}  // namespace

QImage predefinedAnimationFrame(int number, int frame, int side) {
    if (number < 0 || number >= kPredefinedAnimations)
        return svgCell(animationResource("unknown"), 0, side);
    const int cell =
        (frame % kPredefinedAnimationFrames + kPredefinedAnimationFrames) % kPredefinedAnimationFrames;
    return svgCell(animationResource(kAnimationFiles[number]), cell, side);
}

}  // namespace ems
