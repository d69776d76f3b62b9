#pragma once

#include "core/bits/phrase.h"

#include <span>

namespace ems {

/// What the receiving handsets are taken to understand.
struct Profile {
    std::string_view name;  ///< As in documents and on the command line.
    Wording title;
    bool basicEms = false;
    bool extendedObjects = false;
};

/// The default comes first.
std::span<const Profile> profiles();

/// Null for an unknown name.
const Profile* findProfile(std::string_view name);

}  // namespace ems
