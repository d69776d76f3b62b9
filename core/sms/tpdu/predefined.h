#pragma once

#include "core/base/fields/field.h"

namespace ems {

constexpr int kPredefinedSounds = 10;      // 9.2.3.24.10.3.1
constexpr int kPredefinedAnimations = 15;  // 9.2.3.24.10.3.3

/// Numbers that the standard does not assign are named as reserved.
Phrase predefinedSoundName(unsigned number);
Phrase predefinedAnimationName(unsigned number);

constexpr FieldSpec kSoundNumberField{"number", say("Field", "Sound"), "9.2.3.24.10.3.1", 8,
                                      predefinedSoundName};
constexpr FieldSpec kAnimationNumberField{"number", say("Field", "Animation"), "9.2.3.24.10.3.3", 8,
                                          predefinedAnimationName};

}  // namespace ems
