#pragma once

#include "core/base/text/phrase.h"
#include "core/sms/message/handset.h"

#include <span>

namespace ems {

/// What the receiving handsets are taken to understand.
struct Profile {
    std::string_view name;  ///< As in documents and on the command line.
    Wording title;
    bool basicEms = false;
    bool extendedObjects = false;
    bool smartMessaging = false;
    std::optional<Handset> handset;  ///< For the profile of one model.
};

/// The default comes first.
std::span<const Profile> profiles();

/// The last of profiles(): those that have a `handset`.
std::span<const Profile> handsetProfiles();

/// Null for an unknown name.
const Profile* findProfile(std::string_view name);

}  // namespace ems
