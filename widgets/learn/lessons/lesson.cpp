#include "widgets/learn/lessons/lesson.h"

namespace ems::ui {

namespace {

const Field* fieldNamed(const FieldTree& tree, std::string_view name, std::size_t& toSkip) {
    for (const Field& field : tree) {
        if (field.spec->name == name && toSkip-- == 0)
            return &field;
        if (const Field* inner = fieldNamed(field.children, name, toSkip))
            return inner;
    }
    return nullptr;
}

const Field* fieldOnPath(const FieldTree& tree, std::string_view path, std::size_t skipped) {
    const std::size_t slash = path.find('/');
    if (slash == std::string_view::npos)
        return fieldNamed(tree, path, skipped);
    const Field* outer = fieldOnPath(tree, path.substr(0, slash), 0);
    return outer ? fieldOnPath(outer->children, path.substr(slash + 1), skipped) : nullptr;
}

}  // namespace

std::optional<PartBits> bitsOf(const LessonHighlight& highlight, const MessageSnapshot& snapshot) {
    const Field* field =
        highlight.part < snapshot.arrivalOrder.size()
            ? fieldOnPath(snapshot.pdu(highlight.part).fields, highlight.path, highlight.skipped)
            : nullptr;
    if (!field || highlight.within.end() > field->range.bits)
        return std::nullopt;
    const BitRange& all = field->range;
    return PartBits{highlight.part, highlight.within.bits == 0 ? all
                                                               : BitRange{all.bit + highlight.within.bit,
                                                                          highlight.within.bits, all.order}};
}

}  // namespace ems::ui
