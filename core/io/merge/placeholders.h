#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/message/content.h"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

/// Placeholders such as {{name}} in the text, in the titles of links and in their URLs.
namespace ems {

struct Placeholder {
    std::string name;  ///< As typed, without the braces and the spaces beside them.
    bool inUrl = false;
};

/// Two names of columns match if their keys are equal: letter case and the amount of space do not count.
std::string columnKeyOf(std::string_view name);

/// In the order of the text, repeats included.
std::vector<Placeholder> placeholdersIn(const Content& content);

/// Warns of braces that look like a placeholder but would be sent as they are.
Problems findStrayBraces(const Content& content);

/// Gives the text for the name of a placeholder.
using CellLookup = std::function<std::u16string(const std::string& name)>;

/// A cell takes the style of the first character of the name, and is never searched for placeholders itself.
/// Within a URL, of a link or in the text, it is percent-encoded. Each item keeps its index, so a run may
/// become empty.
Content fillPlaceholders(Content content, const CellLookup& cellFor);

}  // namespace ems
