#pragma once

#include "core/document/lessons/lesson.h"
#include "core/io/json/names.h"

/// The words of a lesson file, each list in the order of its enum or variant.
namespace ems::names {

constexpr auto kTaskWords = wordList("open", "number", "choice", "field", "goal");
constexpr auto kQuantityWords =
    wordList("segments", "characters", "selected-bits", "selected-octets", "selected-value");
constexpr auto kStepButtonWords = wordList("none", "play", "journey");
constexpr auto kStepViewWords = [] {
    std::array<std::string_view, ui::kViewWords.size() + 1> words;
    std::ranges::copy(ui::kViewWords, words.begin());
    words.back() = "none";
    return words;
}();

constexpr EnumNames<std::size_t> kTask{kTaskWords};
constexpr EnumNames<ui::LessonQuantity> kQuantity{kQuantityWords};
constexpr EnumNames<ui::StepButton> kStepButton{kStepButtonWords};
/// Those of ViewName, and then one for no view.
constexpr EnumNames<std::size_t> kStepView{kStepViewWords};

}  // namespace ems::names
