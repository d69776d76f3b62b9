#include "core/io/logs/log_index.h"

#include "core/platform/translation/language.h"

#include <QDateTime>

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kMoreProblems{"more-problems", Severity::Warning, "",
                                    sayN("Problem", "Left out %n more problem(s) of lines or packets.")};

std::optional<Timestamp> timeOfMessage(const Received& received, const PduClues& clues) {
    const auto own = [](const auto& kind) -> std::optional<Timestamp> {
        if constexpr (requires { kind.timestamp; })
            return kind.timestamp;
        return std::nullopt;
    };
    const auto stamp =
        received.readable() ? std::visit(own, received.message.envelope.head.kind) : std::nullopt;
    if (stamp || !clues.captured)
        return stamp;
    const QDateTime time = QDateTime::fromSecsSinceEpoch(clues.captured->time_since_epoch().count(), Qt::UTC);
    return Timestamp{time.date().year(), time.date().month(),  time.date().day(),
                     time.time().hour(), time.time().minute(), time.time().second()};
}

QString searchTextOf(const Received& received) {
    if (!received.readable()) {
        const auto error = std::ranges::find(received.problems, Severity::Error, &Problem::severity);
        return error == received.problems.end() ? QString() : translated(error->cause);
    }
    QString text;
    for (const Item& item : received.message.content) {
        if (const auto* run = std::get_if<TextRun>(&item))
            text += QStringView(run->text);
        else
            text += QStringLiteral(" [%1] ").arg(translated(describe(std::get<Object>(item).media)));
    }
    return std::move(text).simplified();
}

MessageSummary summaryOf(Gathered message) {
    const PduClues clues = message.parts.front().clues;
    const Received received = assembleGathered(std::move(message));
    MessageSummary summary{.announced = received.announced,
                           .missing = received.missing(),
                           .line = received.parts.front().line,
                           .time = timeOfMessage(received, clues),
                           .text = searchTextOf(received)};
    if (hasError(received.problems))
        summary.state = MessageState::Faulty;
    else if (!summary.missing.empty())
        summary.state = MessageState::PartsMissing;
    if (received.readable()) {
        summary.type = received.message.envelope.head.type();
        summary.address = QString::fromStdString(toString(received.message.envelope.head.address));
        if (const auto* page = std::get_if<Broadcast>(&received.message.envelope.head.kind))
            summary.address = translated(say("Log", "Channel %1")(page->messageIdentifier));
    }
    return summary;
}

}  // namespace

Wording nameOf(MessageState state) {
    switch (state) {
    case MessageState::Whole: return say("Log", "Whole");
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

LogIndex indexLog(QIODevice& device, const ReadHints& hints, const ReadProgress& progress) {
    LogIndex index;
    std::vector<RawPdu> pdus;
    std::vector<std::pair<PartGroup, MessageSummary>> found;
    std::size_t problems = 0;
    Grouper grouper({.message = [&](Gathered message) {
        PartGroup group = indicesOf(message);
        found.emplace_back(std::move(group), summaryOf(std::move(message)));
    }});
    const LogSink sink{[&](RawPdu raw) {
                           grouper.add(readRawPdu(raw, hints), raw.clues);
                           pdus.push_back(std::move(raw));
                       },
                       [&](Problem problem) {
                           if (problems++ < LogIndex::kMostProblems)
                               index.problems.push_back(std::move(problem));
                       }};
    const auto read = readLog(device, sink, progress);
    grouper.finish();
    if (problems > LogIndex::kMostProblems)
        index.problems.push_back(kMoreProblems(problems - LogIndex::kMostProblems));
    if (!read)
        index.problems.push_back(read.error());

    std::ranges::sort(found, {}, [](const auto& each) { return each.first.first; });
    std::vector<PartGroup> groups;
    groups.reserve(found.size());
    index.messages.reserve(found.size());
    for (auto& [group, summary] : found) {
        groups.push_back(std::move(group));
        index.messages.push_back(std::move(summary));
    }
    index.inbox = std::make_shared<const Inbox>(std::move(pdus), hints, std::move(groups));
    return index;
}

}  // namespace ems
