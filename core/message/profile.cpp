#include "core/message/profile.h"

#include <algorithm>
#include <array>

namespace ems {

std::span<const Profile> profiles() {
    static constexpr auto kProfiles = std::to_array<Profile>({
        {"extended", say("Profile", "Extended EMS"), true, true},
        {"basic", say("Profile", "Basic EMS"), true, false},
        {"plain", say("Profile", "Plain text"), false, false},
    });
    return kProfiles;
}

const Profile* findProfile(std::string_view name) {
    const auto found = std::ranges::find(profiles(), name, &Profile::name);
    return found == profiles().end() ? nullptr : &*found;
}

}  // namespace ems
