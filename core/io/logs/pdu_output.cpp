#include "core/io/logs/pdu_output.h"

#include "core/io/logs/log_forms.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr std::size_t kRecentPdus = 32;

constexpr ProblemKind kTitleLine{"title-line", Severity::Note, "",
                                 say("Problem", "This line is not a PDU; it is taken as a title.")};
constexpr ProblemKind kTitleLines{
    "title-line", Severity::Note, "",
    say("Problem", "The %1 lines from here on are not PDUs; they are taken as a title.")};

/// One of the two may lack the SMSC prefix.
bool isSamePdu(ByteSpan one, ByteSpan other) {
    if (one.size() < other.size())
        std::swap(one, other);
    return (one.size() == other.size() || one.size() == other.size() + 1 + one.front()) &&
           std::ranges::equal(one.last(other.size()), other);
}

}  // namespace

PduOutput::PduOutput(const LogSink& sink, const LogOptions& options)
    : m_sink(sink), m_countingSink{[this](RawPdu pdu) { addPlain(std::move(pdu)); },
                                   [this](Problem problem) { report(std::move(problem)); }},
      m_formIsChosen(options.form != nullptr) {}

void PduOutput::addPlain(RawPdu pdu) {
    if (m_titleLineCount > 0)
        flushTitleNote();
    m_hadPdu = true;
    ++m_count;
    m_lastLine = pdu.line.value_or(m_lastLine);
    m_sink.pdu(std::move(pdu));
}

void PduOutput::add(OctetReading reading, std::size_t line, Mention mention) {
    if (reading.pdus.size() == 1 && isRepeat(reading.pdus.front().octets, mention))
        return;
    append(reading.problems, formNotes(reading));
    for (Problem& problem : reading.problems)
        report(std::move(problem), line);
    for (RawPdu& pdu : reading.pdus) {
        // A PDU that came in pieces may have started before the last one, but the lines must not go back.
        pdu.line = std::max(line, m_lastLine);
        addPlain(std::move(pdu));
    }
}

void PduOutput::addRecord(OctetReading reading, std::size_t number) {
    for (Problem& note : formNotes(reading))
        report(std::move(note));
    for (Problem& problem : reading.problems)
        report(locatedAt(std::move(problem), number, {.packet = true}));
    for (RawPdu& pdu : reading.pdus) {
        pdu.line = number;
        addPlain(std::move(pdu));
    }
}

void PduOutput::report(Problem problem) {
    flushTitleNote();
    m_count += problem.severity == Severity::Error ? 1 : 0;
    m_sink.problem(std::move(problem));
}

void PduOutput::report(Problem problem, std::size_t line) {
    problem.place.line = line;
    report(std::move(problem));
}

void PduOutput::assignReference(std::uint8_t reference) const {
    if (m_sink.assignedReference)
        m_sink.assignedReference(reference);
}

void PduOutput::addTitleLine(std::size_t line) {
    if (m_titleLineCount++ == 0)
        m_titleLine = line;
}

bool PduOutput::isRepeat(const Bytes& octets, Mention mention) {
    if (mention == Mention::Only)
        return false;
    const auto earlier = std::ranges::find_if(m_recent, [&](const RecentPdu& each) {
        return each.mention != mention && isSamePdu(each.octets, octets);
    });
    if (earlier != m_recent.end()) {
        earlier->mention = Mention::ByModem;
        return true;
    }
    if (m_recent.size() == kRecentPdus)
        m_recent.pop_back();
    m_recent.push_front({octets, mention});
    return false;
}

Problems PduOutput::formNotes(const OctetReading& reading) {
    const auto isNew = [this](const SourceText& name) {
        if (std::ranges::find(m_named, name.source) != m_named.end())
            return false;
        m_named.emplace_back(name.source);
        return true;
    };
    if (reading.pdus.empty())
        return {};
    const bool newForm =
        m_form && m_form->note == LogForm::Note::Given && !m_formIsChosen && isNew(m_form->title);
    const bool newLayout = reading.layout && isNew(*reading.layout);
    if (newForm && newLayout)
        return {problem::kFormRecognised(say("Log", "%1; %2")(m_form->title, *reading.layout))};
    if (newForm || newLayout)
        return {problem::kFormRecognised(newForm ? m_form->title : *reading.layout)};
    return {};
}

void PduOutput::flushTitleNote() {
    if (const std::size_t count = std::exchange(m_titleLineCount, 0); count > 0)
        m_sink.problem((count == 1 ? kTitleLine() : kTitleLines(count)).at({.line = m_titleLine}));
}

}  // namespace ems
