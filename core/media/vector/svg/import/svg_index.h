#pragma once

#include "core/media/vector/svg/import/xml_tree.h"

#include <QHash>

#include <map>

namespace ems::svg {

/// The id that an element's href names, or nothing if it leads out of the file.
std::optional<QString> linkOf(const XmlNode& node);

/// An index of the elements in an SVG file. It refers to the tree, which must outlive it.
class SvgIndex {
public:
    explicit SvgIndex(const XmlNode& root) { collect(root); }

    const XmlNode* find(const QString& id) const { return m_byId.value(id); }
    const XmlNode* targetOf(const XmlNode& use) const { return find(linkOf(use).value_or(QString())); }

    struct ExpandedSize {
        std::size_t elements = 1;
        std::size_t characters = 0;
        std::size_t levels = 1;
    };

    /// How large an element would be with every <use> expanded, found without expanding any. Past a limit it
    /// is an error.
    Result<ExpandedSize> expandedSizeOf(const XmlNode& node, std::size_t depth = 0);

private:
    void collect(const XmlNode& node);
    std::vector<const XmlNode*> partsOf(const XmlNode& node) const;

    QHash<QString, const XmlNode*> m_byId;

    std::map<const XmlNode*, std::optional<ExpandedSize>> m_sizes;  ///< Empty while being computed.
};

}  // namespace ems::svg
