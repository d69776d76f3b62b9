#pragma once

#include "core/document/snapshot/message_snapshot.h"

namespace ems::ui {

/// What a step highlights: a range of the content, or else a field.
struct LessonHighlight {
    ContentRange content;
    std::size_t part = 0;  ///< An index among the parts that arrived.
    /// Field names separated by slashes, each at any depth within the previous one: "UDH/sequence".
    std::string_view path;
    std::size_t skipped = 0;  ///< How many earlier fields with the last name to skip.
    BitRange within;          ///< Counted from the field's start; empty for all of it.
};

/// Returns nullopt if the highlight is a content range, or if the message has no such field.
std::optional<PartBits> bitsOf(const LessonHighlight& highlight, const MessageSnapshot& snapshot);

/// What a step opens or offers besides the fields.
enum class LessonTool : std::uint8_t { None, Packing, Problems, Play, Journey };

struct LessonStep {
    Message (*message)() = nullptr;
    LessonHighlight highlight;
    SourceText text;
    SourceText exercise;  ///< May be empty.
    LessonTool tool = LessonTool::None;
    std::vector<std::size_t> arrivalOrder;  ///< The segments that arrive, from 0. Empty: all, in their order.
};

struct Lesson {
    SourceText title;
    std::vector<LessonStep> steps;
};

/// tests/app/composer/lessons_test.cpp checks each number in these texts against the step's message.
const std::vector<Lesson>& lessons();

}  // namespace ems::ui
