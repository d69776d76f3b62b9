#include "core/media/render/field_roles.h"

#include <array>
#include <bit>
#include <utility>

namespace ems {

namespace {

struct RoleLook {
    QRgb colour;
    Wording name;
};

/// In the order of FieldRole.
constexpr auto kRoleLooks = std::to_array<RoleLook>({
    {0x8A94A6, {}},
    {0xA1887F, say("Role", "Service centre")},
    {0x8A94A6, say("Role", "Control")},
    {0x14B8C4, say("Role", "Address")},
    {0xC9B800, say("Role", "Time")},
    {0xF58A1F, say("Role", "Header")},
    {0xEC5FA8, say("Role", "Style")},
    {0x8B6CF6, say("Role", "Object")},
    {0x2FB56B, say("Role", "Text")},
    {0xB8BEC9, say("Role", "Padding")},
    {0xE5484D, say("Role", "Not read")},
});

}  // namespace

QColor colourOf(FieldRole role) {
    return QColor::fromRgb(kRoleLooks[std::to_underlying(role)].colour);
}

Wording nameOf(FieldRole role) {
    return kRoleLooks[std::to_underlying(role)].name;
}

std::vector<const Field*> ownersOfOctets(const FieldTree& tree, std::size_t octets) {
    std::vector<const Field*> owners(octets);
    // Padding owns only an octet that nothing else has a share in.
    const auto weight = [](const Field* field, std::size_t index) {
        if (!field)
            return 0;
        return field->role == FieldRole::Padding ? 1 : 1 + std::popcount(field->range.maskIn(index));
    };
    forEachLeaf(tree, [&](const Field& leaf) {
        for (std::size_t index = leaf.range.firstOctet(); index < leaf.range.endOctet(); ++index)
            if (weight(&leaf, index) > weight(owners[index], index))
                owners[index] = &leaf;
    });
    return owners;
}

}  // namespace ems
