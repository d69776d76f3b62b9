#include "app/cli/format_option.h"

#include "core/base/text/strings.h"

#include <algorithm>

namespace ems::cli {

namespace {

constexpr ProblemKind kSenderHint{"no-sender", Severity::Note, "",
                                  say("Problem", "To give a sender, add --from ADDRESS.")};

/// "json", followed by the names of the PDU export formats.
std::vector<std::string_view> formatNames() {
    std::vector<std::string_view> words{"json"};
    for (const PduExportFormat& format : pduExportFormats())
        words.push_back(format.name);
    return words;
}

}  // namespace

void addFormatOption(Invocation& invocation) {
    invocation.addOption("format",
                         Invocation::tr("One of: %1. The default is hex, one PDU a line.")
                             .arg(QString::fromStdString(joined(formatNames()))),
                         "FORMAT");
}

ChosenFormat parseFormatOption(Invocation& invocation) {
    const std::vector<std::string_view> words = formatNames();
    const auto word = invocation.enumValue("format", names::EnumNames<std::size_t>{words});
    const PduExportFormat* format = word ? findPduExportFormat(words[*word]) : nullptr;
    if (format && format->binary && invocation.writesToTerminal())
        invocation.reportUsageError(Invocation::tr("This format is not text; name a file with -o."));
    return {format, word && !format};
}

void addSenderHint(Problems& problems) {
    if (std::ranges::count(problems, kSenderHint.id, &Problem::id) > 0)
        problems.push_back(kSenderHint());
}

}  // namespace ems::cli
