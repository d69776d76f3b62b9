#pragma once

#include "core/base/problems/problem.h"

/// vCard, vCalendar and iCalendar share one syntax: components that hold properties.
namespace ems::card {

enum class Dialect : std::uint8_t {
    Versit,  ///< vCard 2.1 and vCalendar 1.0.
    Ietf,    ///< vCard 3.0 and 4.0, and iCalendar.
};

struct PropertyParameter {
    std::string name;  ///< In upper case. Each type, bare or listed, is one "TYPE" with an upper-case value.
    std::string value;
    bool operator==(const PropertyParameter&) const = default;
};

struct CardProperty {
    std::string name;                ///< In upper case, without its group.
    std::vector<std::string> parts;  ///< Decoded: UTF-8, "\n" for a line break. Most values have one.
    std::vector<PropertyParameter> parameters;  ///< Without ENCODING and CHARSET, which the writer chooses.
    std::string group;
    std::string source;      ///< The original lines, written back until the property changes.
    std::size_t line = 0;    ///< From 1.
    std::size_t column = 0;  ///< Of the value.

    /// Empty where there is none.
    std::string_view part(std::size_t index) const;
    std::string_view value() const { return part(0); }
    std::string_view parameter(std::string_view key) const;
    bool hasType(std::string_view type) const;
    bool isBlank() const;
    Place place() const { return {.line = line, .column = column}; }

    /// Empty parts at the end are dropped.
    void setPart(std::size_t index, std::string text);
};

struct Component {
    std::string name;  ///< In upper case, such as "VCARD".
    std::vector<CardProperty> properties;
    std::vector<Component> children;
    Dialect dialect = Dialect::Versit;
    std::size_t line = 0;

    /// The first property of that name.
    const CardProperty* find(std::string_view key) const;
    CardProperty* find(std::string_view key);
    std::string_view value(std::string_view key) const;
    std::vector<CardProperty> all(std::string_view key) const;

    void add(std::string key, std::string text);
    /// Puts `replacements` where the properties of that name are, and any more of them at the end.
    void replace(std::string_view key, std::vector<CardProperty> replacements);
    /// Changes one part of the first property of that name, adding or removing the property as needed.
    void set(std::string_view key, std::string text, std::size_t part = 0);
};

/// What separates the parts of a property's value, if it has parts.
std::optional<char> separatorOf(std::string_view name, Dialect dialect);

/// A photo, logo, sound, key or attachment.
bool isAttachment(std::string_view name);

bool isEventOrTodo(const Component& component);

}  // namespace ems::card
