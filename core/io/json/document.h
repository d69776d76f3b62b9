#pragma once

#include "core/sms/reassembly/received.h"

#include <QString>

#include <functional>

/// The document file, NAME.ems.json (docs/document-format.md).
namespace ems {

constexpr int kDocumentFormat = 1;

struct Document {
    Message message;  ///< Not to be used when `problems` has an error.
    Problems problems;
    /// For each item of the content, its index in the file's list, where one entry can stand for several.
    std::vector<std::size_t> listIndices;

    /// A problem of the planner, with its position turned into a key of the file.
    Problem located(Problem problem) const;
};

/// Gives the reason why a file that a document names is not to be read.
using FileGuard = std::function<std::optional<Problem>(const QString& path)>;

/// Files that the document names are found from `folder`; with none they are refused.
Document readDocument(std::string_view utf8, const std::optional<QString>& folder,
                      const FileGuard& guard = {});

/// Laid out for people and for diffs, with everything embedded.
std::string writeDocument(const Message& message);

/// One line, with the key "received".
std::string writeDocumentLine(const Received& received);

}  // namespace ems
