#pragma once

#include "core/content/vcard/component.h"

#include <map>

namespace ems::card {

/// Gathers what a conversion leaves out, so that a file of thousands of entries gets a few notes.
class Omissions {
public:
    void add(const CardProperty& property) { add(property.name, property.line); }
    void add(const Component& component) { add(component.name, component.line); }
    /// Records a dropped type or parameter of a property whose value is kept.
    void addDetail(const CardProperty& property, std::string_view detail);

    void report(Problems& problems) const;

private:
    enum class Kind : std::uint8_t { Photo, Attachment, Content, Detail, Extension, Metadata };

    struct Group {
        std::size_t line = 0;
        std::size_t count = 0;
        std::vector<std::string> names;
    };

    void add(std::string_view name, std::size_t line);
    void add(Kind kind, std::string_view name, std::size_t line);

    std::map<Kind, Group> m_groups;
};

}  // namespace ems::card
