#include "core/io/logs/log_index.h"

#include "core/platform/translation/language.h"

#include <QDateTime>

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kMoreProblems{"more-problems", Severity::Warning, "",
                                    sayN("Problem", "Left out %n more problem(s) of lines or packets.")};

std::optional<Timestamp> messageTime(const DecodedMessage& decoded, const CaptureMetadata& metadata) {
    const auto own = [](const auto& kind) -> std::optional<Timestamp> {
        if constexpr (requires { kind.timestamp; })
            return kind.timestamp;
        return std::nullopt;
    };
    const auto stamp =
        decoded.readable() ? std::visit(own, decoded.message.envelope.head.kind) : std::nullopt;
    if (stamp || !metadata.captured)
        return stamp;
    const QDateTime time =
        QDateTime::fromSecsSinceEpoch(metadata.captured->time_since_epoch().count(), Qt::UTC);
    return Timestamp{time.date().year(), time.date().month(),  time.date().day(),
                     time.time().hour(), time.time().minute(), time.time().second()};
}

QString searchTextOf(const DecodedMessage& decoded) {
    if (!decoded.readable()) {
        const auto error = std::ranges::find(decoded.problems, Severity::Error, &Problem::severity);
        return error == decoded.problems.end() ? QString() : translated(error->cause);
    }
    QString text;
    for (const ContentItem& item : decoded.message.content) {
        if (const auto* run = std::get_if<TextRun>(&item))
            text += QStringView(run->text);
        else
            text += QStringLiteral(" [%1] ").arg(translated(describe(std::get<Object>(item).media)));
    }
    return std::move(text).simplified();
}

MessageSummary summarize(PduGroup message) {
    const CaptureMetadata metadata = message.parts.front().metadata;
    const DecodedMessage decoded = assembleGroup(std::move(message));
    MessageSummary summary{.totalParts = decoded.totalParts,
                           .missing = decoded.missing(),
                           .line = decoded.parts.front().line,
                           .time = messageTime(decoded, metadata),
                           .text = searchTextOf(decoded)};
    if (hasError(decoded.problems))
        summary.state = MessageState::Faulty;
    else if (!summary.missing.empty())
        summary.state = MessageState::PartsMissing;
    if (decoded.readable()) {
        summary.type = decoded.message.envelope.head.type();
        summary.address = QString::fromStdString(toString(decoded.message.envelope.head.address));
        if (const auto* page = std::get_if<Broadcast>(&decoded.message.envelope.head.kind))
            summary.address = translated(say("Log", "Channel %1")(page->messageIdentifier));
    }
    return summary;
}

}  // namespace

SourceText nameOf(MessageState state) {
    switch (state) {
    case MessageState::Complete: return say("Log", "Whole");
    case MessageState::PartsMissing: return say("Log", "Parts missing");
    case MessageState::Faulty: break;
    }
    return say("Log", "Faulty");
}

std::vector<std::size_t> LogIndex::find(const QString& words, std::optional<MessageState> state) const {
    const QStringList wanted = words.simplified().split(u' ', Qt::SkipEmptyParts);
    std::vector<std::size_t> found;
    for (std::size_t index = 0; index < messages.size(); ++index) {
        const MessageSummary& message = messages[index];
        const auto holds = [&](const QString& word) {
            return message.address.contains(word, Qt::CaseInsensitive) ||
                   message.text.contains(word, Qt::CaseInsensitive);
        };
        if (state.value_or(message.state) == message.state && std::ranges::all_of(wanted, holds))
            found.push_back(index);
    }
    return found;
}

LogIndex indexLog(QIODevice& device, const DecodeOptions& decodeOptions, const ReadProgress& progress) {
    LogIndex index;
    std::vector<RawPdu> pdus;
    std::vector<std::pair<PduGroupIndices, MessageSummary>> found;
    std::size_t problems = 0;
    PduGrouper grouper({.message = [&](PduGroup message) {
        PduGroupIndices group = indicesOf(message);
        found.emplace_back(std::move(group), summarize(std::move(message)));
    }});
    const LogSink sink{[&](RawPdu raw) {
                           grouper.add(readRawPdu(raw, decodeOptions), raw.metadata);
                           pdus.push_back(std::move(raw));
                       },
                       [&](Problem problem) {
                           if (problems++ < LogIndex::kMaxProblems)
                               index.problems.push_back(std::move(problem));
                       }};
    const auto read = readLog(device, sink, progress);
    grouper.finish();
    if (problems > LogIndex::kMaxProblems)
        index.problems.push_back(kMoreProblems(problems - LogIndex::kMaxProblems));
    if (!read)
        index.problems.push_back(read.error());

    std::ranges::sort(found, {}, [](const auto& each) { return each.first.first; });
    std::vector<PduGroupIndices> groups;
    groups.reserve(found.size());
    index.messages.reserve(found.size());
    for (auto& [group, summary] : found) {
        groups.push_back(std::move(group));
        index.messages.push_back(std::move(summary));
    }
    index.reassembler =
        std::make_shared<const Reassembler>(std::move(pdus), decodeOptions, std::move(groups));
    return index;
}

}  // namespace ems
