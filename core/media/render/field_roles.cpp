#include "core/media/render/field_roles.h"

#include <array>
#include <bit>
#include <utility>

namespace ems {

namespace {

struct RoleStyle {
    QRgb color;
    SourceText name;
};

/// In the order of FieldRole.
constexpr auto kRoleStyles = std::to_array<RoleStyle>({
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

QColor colorOf(FieldRole role) {
    return QColor::fromRgb(kRoleStyles[std::to_underlying(role)].color);
}

SourceText nameOf(FieldRole role) {
    return kRoleStyles[std::to_underlying(role)].name;
}

std::vector<const Field*> ownersOfOctets(const FieldTree& tree, std::size_t octets) {
    std::vector<const Field*> owners(octets);
    // Padding owns an octet only if no other field has bits in it.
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

QColor colorOf(const SegmentBlock& block) {
    constexpr std::array<QRgb, 4> kObjectColors{0x8B6CF6, 0x2F8FEF, 0xC45CE0, 0x14B8C4};
    constexpr std::array kRoles{FieldRole::Header, FieldRole::Format, FieldRole::Text};
    return block.object ? QColor::fromRgb(kObjectColors[block.objectNumber % kObjectColors.size()])
                        : colorOf(kRoles[std::to_underlying(block.kind)]);
}

}  // namespace ems
