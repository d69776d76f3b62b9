#pragma once

#include "core/sms/reassembly/decoded_message.h"

#include <QString>

#include <functional>

/// The document file, NAME.ems.json (docs/document-format.md).
namespace ems {

constexpr int kDocumentFormat = 1;

namespace problem {
constexpr ProblemKind kLessonNotMessage{"lesson-not-message", Severity::Error, "",
                                        say("Problem", "This is a lesson, not a message.")};
}

struct ParsedDocument {
    Message message;  ///< Not to be used when `problems` has an error.
    Problems problems;
    /// For each content item, its index in the file's list. One list entry can produce several items.
    std::vector<std::size_t> listIndices;

    /// Replaces the content position in a planner's problem with the JSON path of that item.
    Problem withJsonLocation(Problem problem) const;
};

/// Returns a problem if a file that a document references must not be read.
using FileGuard = std::function<std::optional<Problem>(const QString& path)>;

/// Referenced files are resolved relative to `folder`; without a folder they are refused.
ParsedDocument readDocument(std::string_view utf8, const std::optional<QString>& folder,
                            const FileGuard& guard = {});

/// Pretty-printed for reading and for diffs, with all media embedded.
std::string writeDocument(const Message& message);

/// One line, with the key "received".
std::string writeDocumentLine(const DecodedMessage& decoded);

}  // namespace ems
