#pragma once

#include "core/media/vector/svg/xml_tree.h"

// Warnings about SVG features that cannot be imported.
namespace ems::svg {

/// For an element that is not handed to Qt Svg. Definitions and descriptions need no note.
void noteSkipped(const XmlNode& node, Problems& notes);

/// For the properties among `css`, declarations or a style sheet, that have no effect. `kindOf` gives the
/// name of the element that has an id, or nothing.
void noteProperties(const QString& css, const Place& place,
                    const std::function<QString(const QString&)>& kindOf, Problems& notes);

namespace problem {
constexpr ProblemKind kMissingTarget{
    "svg-missing-target", Severity::Warning, "",
    say("Svg", "No element has the id \"%1\", so what refers to it is left out.")};
}

}  // namespace ems::svg
