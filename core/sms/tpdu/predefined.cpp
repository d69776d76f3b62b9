#include "core/sms/tpdu/predefined.h"

#include <array>

namespace ems {

namespace {

constexpr std::array<SourceText, kPredefinedSounds> kSoundNames{
    say("Sound", "Chimes high"), say("Sound", "Chimes low"), say("Sound", "Ding"),  say("Sound", "TaDa"),
    say("Sound", "Notify"),      say("Sound", "Drum"),       say("Sound", "Claps"), say("Sound", "Fanfare"),
    say("Sound", "Chord high"),  say("Sound", "Chord low")};

constexpr std::array<SourceText, kPredefinedAnimations> kAnimationNames{
    say("Animation", "Ironic, flirty"), say("Animation", "Glad"),
    say("Animation", "Sceptic"),        say("Animation", "Sad"),
    say("Animation", "WOW!"),           say("Animation", "Crying"),
    say("Animation", "Winking"),        say("Animation", "Laughing"),
    say("Animation", "Indifferent"),    say("Animation", "In love"),
    say("Animation", "Confused"),       say("Animation", "Tongue out"),
    say("Animation", "Angry"),          say("Animation", "Glasses"),
    say("Animation", "Devil")};

constexpr SourceText kReservedNumber = say("Field", "Reserved (%1)");

}  // namespace

Phrase predefinedSoundName(unsigned number) {
    return number < kSoundNames.size() ? kSoundNames[number]() : kReservedNumber(number);
}

Phrase predefinedAnimationName(unsigned number) {
    return number < kAnimationNames.size() ? kAnimationNames[number]() : kReservedNumber(number);
}

}  // namespace ems
