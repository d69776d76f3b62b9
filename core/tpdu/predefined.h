#pragma once

#include "core/bits/phrase.h"

namespace ems {

constexpr int kPredefinedSounds = 10;      // 9.2.3.24.10.3.1
constexpr int kPredefinedAnimations = 15;  // 9.2.3.24.10.3.3

/// Numbers that the standard does not assign are named as reserved.
Phrase predefinedSoundName(unsigned number);
Phrase predefinedAnimationName(unsigned number);

}  // namespace ems
