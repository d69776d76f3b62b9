#pragma once

#include "core/document/snapshot/presentation.h"

namespace ems::ui {

/// What a step lights: some content, or else a field.
struct Spot {
    ContentRange content;
    std::size_t part = 0;  ///< Among those that arrived.
    /// Names with slashes between, each of a field anywhere within the one before: "UDH/sequence".
    std::string_view path;
    std::size_t skipped = 0;  ///< How many fields of the last name come before the one that is meant.
    BitRange within;          ///< Counted from the field's start; empty for all of it.
};

/// Nothing for a spot that is content, or that the message lacks.
std::optional<PartBits> bitsOf(const Spot& spot, const Presentation& presentation);

/// What a step opens or offers besides the fields.
enum class LessonAid : std::uint8_t { None, Packing, Problems, Play, Journey };

struct LessonStep {
    Message (*message)() = nullptr;
    Spot spot;
    Wording text;
    Wording exercise;  ///< May be empty.
    LessonAid aid = LessonAid::None;
    std::vector<std::size_t> arrivals;  ///< The segments that arrive, from 0. Empty: all, in their order.
};

struct Lesson {
    Wording title;
    std::vector<LessonStep> steps;
};

/// tests/app/composer/lessons_test.cpp works out each figure in these texts from the step's message.
const std::vector<Lesson>& lessons();

}  // namespace ems::ui
