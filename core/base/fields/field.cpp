#include "core/base/fields/field.h"

#include "core/base/bytes/overloaded.h"

#include <utility>

namespace ems {

namespace {

bool containsRange(const BitRange& outer, const BitRange& inner) {
    for (std::size_t index = inner.firstOctet(); index < inner.endOctet(); ++index)
        if ((inner.maskIn(index) & ~outer.maskIn(index)) != 0)
            return false;
    return inner.bits > 0;
}

}  // namespace

void forEachLeaf(const FieldTree& tree, const std::function<void(const Field&)>& visit) {
    for (const Field& field : tree) {
        if (field.children.empty())
            visit(field);
        else
            forEachLeaf(field.children, visit);
    }
}

const Field* fieldAt(const FieldTree& tree, const BitRange& bits) {
    for (const Field& field : tree) {
        if (!containsRange(field.range, bits))
            continue;
        const Field* inner = fieldAt(field.children, bits);
        return inner ? inner : &field;
    }
    return nullptr;
}

Field* fieldAt(FieldTree& tree, const BitRange& bits) {
    return const_cast<Field*>(fieldAt(std::as_const(tree), bits));
}

std::string toString(const FieldValue& value) {
    return std::visit(Overloaded{[](std::monostate) { return std::string(); },
                                 [](std::int64_t number) { return std::to_string(number); },
                                 [](const std::string& text) { return text; }},
                      value);
}

}  // namespace ems
