#pragma once

#include "core/io/logs/octets/octet_reading.h"

#include <deque>

namespace ems {

/// Passes what the readers find to a LogSink, and says once for each form that it was recognised.
class PduOutput {
public:
    /// Loggers show the lines of a modem, and then the same PDU again in a line of their own.
    enum class Mention : std::uint8_t { Only, ByModem, ByLogger };

    PduOutput(const LogSink& sink, const LogOptions& options);

    /// The form that is being tried.
    void setForm(const LogForm& form) { m_form = &form; }

    /// For a bare PDU in a form that gets no note.
    void addPlain(RawPdu pdu);
    void add(OctetReading reading, std::size_t line, Mention mention = Mention::Only);
    /// For a record of a binary file, which has a number in place of a line.
    void addRecord(OctetReading reading, std::size_t number);
    void report(Problem problem);
    void report(Problem problem, std::size_t line);
    void assignReference(std::uint8_t reference) const;

    /// A line above the first PDU. The note waits for that PDU, since a file without any has no title.
    void addTitleLine(std::size_t line);

    /// For readers that need no recognising.
    const LogSink& sink() const { return m_countingSink; }

    bool hadPdu() const { return m_hadPdu; }
    /// The PDUs and errors so far.
    std::size_t count() const { return m_count; }

private:
    struct RecentPdu {
        Bytes octets;
        Mention mention;
    };

    bool isRepeat(const Bytes& octets, Mention mention);
    Problems formNotes(const OctetReading& reading);
    void flushTitleNote();

    const LogSink& m_sink;
    LogSink m_countingSink;
    bool m_formIsChosen;
    const LogForm* m_form = nullptr;
    std::vector<std::string_view> m_named;  ///< The forms and layouts that have had their note.
    std::deque<RecentPdu> m_recent;
    std::size_t m_lastLine = 0;
    std::size_t m_titleLineCount = 0;
    std::size_t m_titleLine = 0;
    std::size_t m_count = 0;
    bool m_hadPdu = false;
};

}  // namespace ems
