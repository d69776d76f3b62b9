#include "core/media/vector/svg/import/svg_index.h"

#include "core/base/bytes/limits.h"

namespace ems::svg {

namespace {

constexpr ProblemKind kUseLoop{"svg-use-loop", Severity::Error, "",
                               say("Svg", "This <use> refers to an element that contains it.")};

}  // namespace

std::optional<QString> linkOf(const XmlNode& node) {
    const QString link = node.attributes.value(u"href"_qs).trimmed();
    return link.isEmpty() || link.startsWith(u'#') ? std::optional(link.mid(1)) : std::nullopt;
}

Result<SvgIndex::ExpandedSize> SvgIndex::expandedSizeOf(const XmlNode& node, std::size_t depth) {
    const auto [known, fresh] = m_sizes.try_emplace(&node);
    if (depth + (known->second ? known->second->levels : 1) > limits::kNesting)
        return fail(problem::kTooDeep(limits::kNesting).at(node.place()));
    if (!fresh)
        return known->second ? Result<ExpandedSize>(*known->second) : fail(kUseLoop());
    ExpandedSize expanded{.characters = static_cast<std::size_t>(node.text.size())};
    for (const auto& [name, value] : node.attributes.asKeyValueRange())
        expanded.characters += name.size() + value.size();
    for (const XmlNode* part : partsOf(node)) {
        Result<ExpandedSize> more = expandedSizeOf(*part, depth + 1);
        if (!more)
            return more.error().place.line ? more : fail(std::move(more.error()).at(node.place()));
        expanded = {expanded.elements + more->elements, expanded.characters + more->characters,
                    std::max(expanded.levels, more->levels + 1)};
        if (expanded.elements > limits::kExpandedElements)
            return fail(problem::kTooMany(limits::kExpandedElements).at(node.place()));
        if (expanded.characters > limits::kFileBytes)
            return fail(problem::kTooLarge(limits::kFileBytes >> 20).at(node.place()));
    }
    known->second = expanded;
    return expanded;
}

void SvgIndex::collect(const XmlNode& node) {
    if (const QString id = node.attributes.value(u"id"_qs); !id.isEmpty() && !m_byId.contains(id))
        m_byId.insert(id, &node);
    for (const XmlNode& child : node.children)
        collect(child);
}

std::vector<const XmlNode*> SvgIndex::partsOf(const XmlNode& node) const {
    std::vector<const XmlNode*> parts;
    if (node.name == u"use" && targetOf(node))
        parts.push_back(targetOf(node));
    for (const XmlNode& child : node.children) {
        if (!isOneOf(child.name, u" defs symbol clipPath mask marker pattern "))
            parts.push_back(&child);
    }
    return parts;
}

}  // namespace ems::svg
