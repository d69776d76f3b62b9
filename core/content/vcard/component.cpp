#include "core/content/vcard/component.h"

#include "core/base/text/strings.h"

#include <algorithm>

namespace ems::card {

std::string_view CardProperty::part(std::size_t index) const {
    return index < parts.size() ? parts[index] : std::string_view();
}

std::string_view CardProperty::parameter(std::string_view key) const {
    const auto found = std::ranges::find(parameters, key, &PropertyParameter::name);
    return found == parameters.end() ? std::string_view() : found->value;
}

bool CardProperty::hasType(std::string_view type) const {
    return std::ranges::any_of(parameters, [type](const PropertyParameter& each) {
        return each.name == "TYPE" && each.value == type;
    });
}

bool CardProperty::isBlank() const {
    return std::ranges::all_of(parts, [](const std::string& each) { return trimmed(each).empty(); });
}

void CardProperty::setPart(std::size_t index, std::string text) {
    parts.resize(std::max(parts.size(), index + 1));
    parts[index] = std::move(text);
    while (!parts.empty() && parts.back().empty())
        parts.pop_back();
    source.clear();
}

const CardProperty* Component::find(std::string_view key) const {
    const auto found = std::ranges::find(properties, key, &CardProperty::name);
    return found == properties.end() ? nullptr : &*found;
}

CardProperty* Component::find(std::string_view key) {
    const auto found = std::ranges::find(properties, key, &CardProperty::name);
    return found == properties.end() ? nullptr : &*found;
}

std::string_view Component::value(std::string_view key) const {
    const CardProperty* found = find(key);
    return found ? trimmed(found->value()) : std::string_view();
}

std::vector<CardProperty> Component::all(std::string_view key) const {
    std::vector<CardProperty> found;
    std::ranges::copy_if(properties, std::back_inserter(found),
                         [key](const CardProperty& each) { return each.name == key; });
    return found;
}

void Component::add(std::string key, std::string text) {
    properties.push_back({std::move(key), {std::move(text)}});
}

void Component::replace(std::string_view key, std::vector<CardProperty> replacements) {
    std::vector<CardProperty> result;
    auto next = replacements.begin();
    for (CardProperty& each : properties) {
        if (each.name != key)
            result.push_back(std::move(each));
        else if (next != replacements.end())
            result.push_back(std::move(*next++));
    }
    std::move(next, replacements.end(), std::back_inserter(result));
    properties = std::move(result);
}

void Component::set(std::string_view key, std::string text, std::size_t part) {
    auto found = std::ranges::find(properties, key, &CardProperty::name);
    if (found == properties.end())
        found = properties.insert(found, {std::string(key)});
    if (found->part(part) != text)
        found->setPart(part, std::move(text));
    // A vCard must have an N property, even an empty one. An emptied property also stays if there are others
    // of its name, so that the second does not become the first while the user is retyping it.
    if (found->parts.empty() && key != "N" && std::ranges::count(properties, key, &CardProperty::name) == 1)
        properties.erase(found);
}

std::optional<char> separatorOf(std::string_view name, Dialect dialect) {
    if (isOneOf(name, {"N", "ADR", "ORG", "AALARM", "DALARM", "DAYLIGHT"}))
        return ';';
    if (isOneOf(name, {"CATEGORIES", "RESOURCES", "EXDATE", "RDATE"}))
        return dialect == Dialect::Versit ? ';' : ',';
    return std::nullopt;
}

bool isAttachment(std::string_view name) {
    return isOneOf(name, {"PHOTO", "LOGO", "SOUND", "KEY", "ATTACH"});
}

bool isEventOrTodo(const Component& component) {
    return component.name == "VEVENT" || component.name == "VTODO";
}

}  // namespace ems::card
