#include "core/io/json/names.h"

namespace ems::names {

EnumNames<std::size_t> profileIndex() {
    static const std::vector<std::string_view> words = [] {
        std::vector<std::string_view> all;
        for (const TargetProfile& profile : profiles())
            all.push_back(profile.name);
        return all;
    }();
    return {words};
}

}  // namespace ems::names
