#include "widgets/panes/fields/field_colors.h"

#include "widgets/common/colors.h"

namespace ems::ui {

QColor backgroundColorOf(FieldRole role, const QPalette& palette) {
    const QColor base = palette.base().color();
    return blend(base, colorOf(role), base.lightness() < 128 ? 0.36 : 0.26);
}

const Field* fieldOfOctet(const FieldTree& tree, std::size_t octets, std::size_t index) {
    const Field* holder = fieldAt(tree, BitRange::ofOctets(index, 1));
    return holder && holder->range.bits == 8 ? holder : ownersOfOctets(tree, octets)[index];
}

}  // namespace ems::ui
