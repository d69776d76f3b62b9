#include "core/io/logs/log_index.h"

#include "core/analysis/diagnosis/broken_parts.h"
#include "core/platform/translation/language.h"
#include "core/sms/tpdu/outcomes.h"

#include <QDateTime>

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kMoreProblems{"more-problems", Severity::Warning, "",
                                    sayN("Problem", "Left out %n more problem(s) of lines or packets.")};
constexpr ProblemKind kDuplicatesHidden{
    "duplicate-parts", Severity::Note, "",
    sayN("Problem", "%n more duplicate(s) are not shown, exported or sent.")};

/// How far from a message's other parts, in PDUs, a broken one is looked for.
constexpr std::size_t kBrokenPartDistance = 256;

std::optional<Timestamp> centerTimeOf(const DecodedPdu& decoded) {
    const auto own = [](const auto& kind) -> std::optional<Timestamp> {
        if constexpr (requires { kind.timestamp; })
            return kind.timestamp;
        return std::nullopt;
    };
    return decoded.pdu && decoded.wrapper() != Wrapper::Smpp ? std::visit(own, decoded.pdu->head.kind)
                                                             : std::nullopt;
}

std::optional<Timestamp> messageTime(const DecodedPdu& first, const CaptureMetadata& metadata) {
    const auto* report = first.pdu ? std::get_if<StatusReport>(&first.pdu->head.kind) : nullptr;
    // The text of an SMPP receipt has no seconds and no zone, and may have no date.
    if (report &&
        (first.wrapper() != Wrapper::Smpp || (!metadata.captured && report->dischargeTime != Timestamp{})))
        return report->dischargeTime;
    const auto stamp = centerTimeOf(first);
    if (stamp || !metadata.captured)
        return stamp;
    const QDateTime time =
        QDateTime::fromSecsSinceEpoch(metadata.captured->time_since_epoch().count(), Qt::UTC);
    return Timestamp{time.date().year(), time.date().month(),  time.date().day(),
                     time.time().hour(), time.time().minute(), time.time().second()};
}

/// What a report or a command says in place of a text.
QString outcomeOf(const PduHead& head) {
    const auto words = []<typename Kind>(const Kind& kind) -> QString {
        if constexpr (std::same_as<Kind, StatusReport>)
            return translated(statusName(kind.status)) + u' ';
        else if constexpr (std::same_as<Kind, SmsCommand>)
            return translated(commandName(std::to_underlying(kind.type))) + u' ';
        else if constexpr (requires { kind.failureCause; })
            return kind.failureCause ? translated(failureCauseName(*kind.failureCause)) + u' ' : QString();
        else
            return {};
    };
    return std::visit(words, head.kind);
}

QString oneLineTextOf(const DecodedMessage& decoded) {
    if (!decoded.readable()) {
        const auto error = std::ranges::find(decoded.problems, Severity::Error, &Problem::severity);
        return error == decoded.problems.end() ? QString() : translated(error->cause);
    }
    QString text = outcomeOf(decoded.parts.front().pdu->head);
    for (const ContentItem& item : decoded.message.content) {
        if (const auto* run = std::get_if<TextRun>(&item))
            text += QStringView(run->text);
        else
            text += QStringLiteral(" [%1] ").arg(translated(describe(std::get<Object>(item).media)));
    }
    return std::move(text).simplified();
}

QString addressOf(const DecodedPdu& first) {
    if (!first.pdu)
        return {};
    if (const auto* page = std::get_if<Broadcast>(&first.pdu->head.kind))
        return translated(say("Log", "Channel %1")(page->messageIdentifier));
    return QString::fromStdString(toString(first.pdu->head.address));
}

/// The address and the text, with a line feed between them, which no word that is searched for can span.
QString searchTextOf(const DecodedMessage& decoded) {
    return addressOf(decoded.parts.front()) + u'\n' + oneLineTextOf(decoded);
}

}  // namespace

SourceText nameOf(MessageState state) {
    switch (state) {
    case MessageState::Complete: return say("Log", "Whole");
    case MessageState::PartsMissing: return say("Log", "Parts missing");
    case MessageState::Garbled: return say("Log", "Garbled");
    case MessageState::Faulty: break;
    }
    return say("Log", "Faulty");
}

void MessageSet::append(bool belongs) {
    if (m_belongs.size() % kPerBlock == 0)
        m_sizeBefore.push_back(m_size);
    m_belongs.push_back(belongs);
    m_size += belongs ? 1 : 0;
}

std::size_t MessageSet::operator[](std::size_t position) const {
    const std::size_t block = std::ranges::upper_bound(m_sizeBefore, position) - m_sizeBefore.begin() - 1;
    for (std::size_t number = block * kPerBlock, next = m_sizeBefore[block];; ++number)
        if (m_belongs[number] && next++ == position)
            return number;
}

std::optional<std::size_t> MessageSet::positionOf(std::size_t message) const {
    if (message >= m_belongs.size() || !m_belongs[message])
        return std::nullopt;
    const auto end = m_belongs.begin() + static_cast<std::ptrdiff_t>(message);
    return m_sizeBefore[message / kPerBlock] +
           std::count(end - static_cast<std::ptrdiff_t>(message % kPerBlock), end, true);
}

/// A record of m_messages, as addMessage() packs it.
struct LogIndex::Entry {
    Entry(std::size_t message, ByteSpan record) : first(message) {
        const std::size_t flags = takePackedNumber(record);
        state = static_cast<MessageState>(flags & 3);
        closedEarly = (flags & 4) != 0;
        totalParts = flags >> 3;
        if (totalParts > 1) {
            duplicates = takePackedNumber(record);
            partNumbers = takePackedBytes(record);
            packedPdus = takePackedBytes(record);
        }
        text = asText(record);
    }

    /// The numbers of the PDUs: the parts in their order, then the first duplicates.
    std::vector<std::size_t> pdus() const {
        std::vector<std::size_t> numbers;
        for (ByteSpan rest = packedPdus; !rest.empty();)
            numbers.push_back(first + takePackedNumber(rest));
        return numbers.empty() ? std::vector{first} : numbers;
    }

    std::size_t first;
    MessageState state;
    bool closedEarly;
    std::size_t totalParts;
    std::size_t duplicates = 0;
    ByteSpan partNumbers = asBytes(std::string_view("\1"));  ///< Of those that came.
    ByteSpan packedPdus;
    std::string_view text;  ///< From searchTextOf(); empty if it was not kept.
};

LogIndex::LogIndex(QIODevice& device, const LogOptions& options, const ReadProgress& progress)
    : m_decodeOptions(options.decodeOptions) {
    addAll([&](const LogSink& sink) { return readLog(device, sink, progress, options); });
}

LogIndex::LogIndex(std::span<const std::shared_ptr<const RawPdu>> pdus, Problems notices)
    : problems(std::move(notices)), m_repeats(PduGrouper::Repeats::NewMessages) {
    addAll([pdus](const LogSink& sink) {
        for (const auto& pdu : pdus)
            sink.pdu(*pdu);
        return Result<void>();
    });
}

void LogIndex::addAll(const std::function<Result<void>(const LogSink&)>& readInto) {
    std::size_t pduCount = 0;
    std::size_t problemCount = 0;
    ReportMatcher matcher;
    std::optional<std::vector<PduGroup>> waitingAtEnd;
    PduGrouper grouper({.message =
                            [&](PduGroup message) {
                                if (waitingAtEnd)
                                    waitingAtEnd->push_back(std::move(message));
                                else
                                    addMessage(std::move(message), matcher);
                            }},
                       m_repeats);
    const LogSink sink{[&](RawPdu raw) {
                           addPdu(pduCount, raw);
                           const CaptureMetadata metadata = raw.metadata;
                           DecodedPdu decoded = readRawPdu(std::move(raw), m_decodeOptions);
                           matcher.addPdu(pduCount++, decoded, metadata);
                           noteTimeAndStatus(decoded, metadata);
                           grouper.add(std::move(decoded), metadata);
                       },
                       [&](Problem problem) {
                           if (problem.id == problem::kFormRecognised.id)
                               formNotes.push_back(std::move(problem));
                           else if (problemCount++ < kMaxProblems)
                               problems.push_back(std::move(problem));
                       },
                       [&](std::uint8_t reference) { matcher.assignReference(reference); }};
    const auto read = readInto(sink);
    waitingAtEnd.emplace();
    grouper.finish();
    m_referenceNotes = diagnoseReferences(*waitingAtEnd);
    for (PduGroup& message : *waitingAtEnd)
        addMessage(std::move(message), matcher);
    m_reportLinks = matcher.finish([this](std::size_t number) { return m_messages.contains(number); });
    if (problemCount > kMaxProblems)
        problems.push_back(kMoreProblems(problemCount - kMaxProblems));
    if (!read)
        problems.push_back(read.error());
}

void LogIndex::addPdu(std::size_t number, const RawPdu& raw) {
    if (number % PackedRecords::kPerBlock == 0)
        m_firstLines.push_back(raw.line.value());
    CaptureMetadata metadata = raw.metadata;
    const auto captured = std::exchange(metadata.captured, std::nullopt);
    const std::size_t kind = std::ranges::find(m_metadata, metadata) - m_metadata.begin();
    if (kind == m_metadata.size())
        m_metadata.push_back(metadata);
    Bytes record;
    appendPackedNumber(record, raw.line.value() - m_firstLines.back());
    appendPackedNumber(record, kind << 1 | (captured ? 1U : 0U));
    if (captured)
        appendPackedNumber(record, captured->time_since_epoch().count());
    append(record, raw.octets);
    m_pdus.set(number, record);
}

void LogIndex::noteTimeAndStatus(const DecodedPdu& decoded, const CaptureMetadata& metadata) {
    m_hasStatuses = m_hasStatuses || (decoded.pdu && statusIn(decoded.pdu->head));
    const auto time = m_spansDays ? std::nullopt : messageTime(decoded, metadata);
    if (!time)
        return;
    const Timestamp& first = m_firstTime ? *m_firstTime : m_firstTime.emplace(*time);
    m_spansDays = time->day != first.day || time->month != first.month || time->year != first.year;
}

RawPdu LogIndex::pdu(std::size_t number) const {
    ByteSpan record = m_pdus.at(number);
    const std::size_t line = m_firstLines[number / PackedRecords::kPerBlock] + takePackedNumber(record);
    const std::size_t flags = takePackedNumber(record);
    CaptureMetadata metadata = m_metadata[flags >> 1];
    if ((flags & 1) != 0)
        metadata.captured = std::chrono::sys_seconds(std::chrono::seconds(takePackedNumber(record)));
    return {toBytes(record), line, metadata};
}

void LogIndex::addMessage(PduGroup message, ReportMatcher& matcher) {
    const std::size_t first = message.first;
    const std::size_t duplicates = message.duplicates;
    const bool closedEarly = message.closedEarly;
    std::size_t octets = 0;
    Bytes partNumbers;
    Bytes pdus;
    for (const IndexedPdu& part : message.parts) {
        octets += part.decoded.octets.size();
        partNumbers.push_back(octet(part.decoded.sequence()));
        appendPackedNumber(pdus, part.index - first);
    }
    for (const std::size_t copy : message.firstCopies) {
        appendPackedNumber(pdus, copy - first);
        matcher.addToMessage(copy, first, 0);
    }

    const DecodedMessage decoded = assembleGroup(std::move(message));
    if (ByteSpan numbers = pdus; decoded.totalParts > 1)
        for (const DecodedPdu& part : decoded.parts)
            matcher.addToMessage(first + takePackedNumber(numbers), first, part.sequence());
    MessageState state = decoded.gaps.empty() ? MessageState::Complete : MessageState::PartsMissing;
    if (hasError(decoded.problems))
        state = MessageState::Faulty;
    else if (state == MessageState::Complete && diagnose(decoded))
        state = MessageState::Garbled;
    ++m_counts[std::to_underlying(state)];

    Bytes record;
    appendPackedNumber(record, decoded.totalParts << 3 | (closedEarly ? 4U : 0U) | std::to_underlying(state));
    if (decoded.totalParts > 1) {
        appendPackedNumber(record, duplicates);
        appendPackedBytes(record, partNumbers);
        appendPackedBytes(record, pdus);
    }
    const std::string text = searchTextOf(decoded).toStdString();
    const bool isLong = text.size() > 2 * octets;
    m_longTextBytes += isLong ? text.size() : 0;
    if (!isLong || m_longTextBytes <= kMaxLongTextBytes)
        append(record, asBytes(text));
    m_messages.set(first, record);
    m_lastMessage = std::max(m_lastMessage.value_or(0), first);
}

DecodedMessage LogIndex::assembled(const Entry& entry) const {
    std::vector<DecodedPdu> parts;
    for (const std::size_t number : entry.pdus())
        if (parts.size() < entry.partNumbers.size())
            parts.push_back(readRawPdu(pdu(number), m_decodeOptions));
    return assemble(std::move(parts));
}

QString LogIndex::searchText(const Entry& entry) const {
    return entry.text.empty() ? searchTextOf(assembled(entry)) : QString::fromUtf8(entry.text);
}

MessageSet LogIndex::find(const QString& words, std::optional<MessageState> state) const {
    const QStringList wanted = words.simplified().split(u' ', Qt::SkipEmptyParts);
    const auto matches = [&](const Entry& entry) {
        if (state && state != entry.state)
            return false;
        const QString text = wanted.isEmpty() ? QString() : searchText(entry);
        return std::ranges::all_of(
            wanted, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    };
    MessageSet found;
    std::size_t number = 0;
    m_messages.forEach([&](ByteSpan record) {
        found.append(!record.empty() && matches({number, record}));
        ++number;
    });
    return found;
}

MessageSummary LogIndex::summaryOf(std::size_t message) const {
    const Entry entry(message, m_messages.at(message));
    const RawPdu raw = pdu(entry.pdus().front());
    const DecodedPdu first = readRawPdu(raw, m_decodeOptions);
    MessageSummary summary{.state = entry.state,
                           .type = first.pdu ? std::optional(first.type) : std::nullopt,
                           .totalParts = entry.totalParts,
                           .line = raw.line,
                           .time = messageTime(first, raw.metadata),
                           .status = first.pdu ? statusIn(first.pdu->head) : std::nullopt,
                           .address = addressOf(first)};
    summary.text = searchText(entry).mid(summary.address.size() + 1);
    for (std::size_t number = 1; number <= entry.totalParts; ++number)
        if (!std::ranges::binary_search(entry.partNumbers, octet(number)))
            summary.missing.push_back(number);
    addReports(message, summary);
    return summary;
}

void LogIndex::addReports(std::size_t message, MessageSummary& summary) const {
    const std::span<const ReportLink> reports = m_reportLinks.reportsOn(message);
    if (!summary.status)
        summary.status = statusOfMessage(reports, summary.totalParts);
    // A SUBMIT has no time, but its reports tell when the centre took it.
    if (!summary.time && !reports.empty())
        summary.time = centerTimeOf(readRawPdu(pdu(reports.front().report), m_decodeOptions));
}

std::vector<RawPdu> LogIndex::pdusOf(std::size_t message) const {
    std::vector<std::size_t> numbers = Entry(message, m_messages.at(message)).pdus();
    std::ranges::sort(numbers);
    std::vector<RawPdu> pdus(numbers.size());
    std::ranges::transform(numbers, pdus.begin(), [this](std::size_t number) { return pdu(number); });
    return pdus;
}

std::vector<RawPdu> LogIndex::pdusWithBrokenParts(std::size_t message) const {
    const Entry entry(message, m_messages.at(message));
    std::vector<RawPdu> pdus = pdusOf(message);
    if (entry.partNumbers.size() >= entry.totalParts)
        return pdus;
    const DecodedMessage decoded = assembled(entry);
    const std::size_t end = std::ranges::max(entry.pdus()) + kBrokenPartDistance;
    for (std::size_t number = message - std::min(message, kBrokenPartDistance); number < end; ++number)
        if (m_messages.contains(number) &&
            Entry(number, m_messages.at(number)).state == MessageState::Faulty &&
            likelyPartNumber(readRawPdu(pdu(number), m_decodeOptions), decoded))
            pdus.push_back(pdu(number));
    std::ranges::stable_sort(pdus, {}, &RawPdu::line);
    return pdus;
}

Problems LogIndex::notesOn(std::size_t message) const {
    const Entry entry(message, m_messages.at(message));
    Problems notes;
    if (const auto note = m_referenceNotes.find(message); note != m_referenceNotes.end())
        notes.push_back(note->second);
    if (entry.duplicates > kMaxCopiesShown)
        notes.push_back(kDuplicatesHidden(entry.duplicates - kMaxCopiesShown));
    if (entry.closedEarly)
        notes.push_back(problem::kClosedEarly());
    return notes;
}

}  // namespace ems
