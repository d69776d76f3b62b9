#include "core/io/logs/octets/binary_log.h"

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/sms/wrappers/smpp.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kUnknownOctets{
    "unknown-form", Severity::Error, "",
    sayN("Problem", "No PDU starts in the %n octet(s) from here on; they are not read.")};

/// The head may end within a character.
bool isPlainText(std::string_view head) {
    const auto isTextByte = [](char each) {
        return !isControl(each) || std::string_view("\t\n\v\f\r\x1A\x1B").contains(each);
    };
    constexpr std::size_t kMaxCharacterBytes = 4;
    const std::size_t invalid = findInvalidUtf8(head);
    return std::ranges::all_of(head, isTextByte) &&
           (invalid == std::string_view::npos || invalid + kMaxCharacterBytes > BlockSource::kBlockBytes);
}

class BinaryLogReader {
public:
    BinaryLogReader(BlockSource& source, const LogOptions& options, PduOutput& output)
        : m_source(source), m_options(options), m_output(output) {}

    void run() && {
        for (ByteSpan rest = refill(); !rest.empty() && !m_source.failure(); rest = refill()) {
            std::optional<LeadingRecord> record = recognise(rest);
            if (record) {
                reportSkipped();
                for (RawPdu& pdu : record->reading.pdus)
                    pdu.metadata.packet = true;
                m_output.addRecord(std::move(record->reading), ++m_records);
            } else {
                ++m_skipped;
            }
            m_used += record ? record->size : 1;
        }
        reportSkipped();
    }

private:
    std::optional<LeadingRecord> recognise(ByteSpan rest) const {
        auto record = recogniseStart(rest, m_options);
        // The user has said that this is binary, so a short file is one PDU, however unlikely.
        if (!record && m_options.form && m_dropped + m_used == 0 && rest.size() <= kSimRecordOctets)
            return LeadingRecord{rest.size(), recogniseOctets(rest, m_options)};
        // Within unknown octets, a faulty reading would turn up by chance.
        return record && (m_skipped == 0 || record->reading.isClean()) ? record : std::nullopt;
    }

    /// What is unread: enough for the longest record, unless the file ends sooner.
    ByteSpan refill() {
        while (m_buffer.size() - m_used <= kMaxSmppOctets && !m_source.peek().empty()) {
            m_buffer.erase(0, m_used);
            m_dropped += std::exchange(m_used, 0);
            m_buffer += m_source.take();
        }
        return asBytes(m_buffer).subspan(m_used);
    }

    void reportSkipped() {
        if (const std::size_t count = std::exchange(m_skipped, 0); count > 0)
            m_output.report(kUnknownOctets(count).at({.offset = m_dropped + m_used - count}));
    }

    BlockSource& m_source;
    const LogOptions& m_options;
    PduOutput& m_output;
    std::string m_buffer;
    std::size_t m_used = 0;     ///< Of `m_buffer`.
    std::size_t m_dropped = 0;  ///< The octets of the file before `m_buffer`.
    std::size_t m_skipped = 0;
    std::size_t m_records = 0;
};

}  // namespace

bool isBinaryLog(std::string_view head, const LogOptions& options) {
    if (isPlainText(head))
        return false;
    // Free SIM records and SMPP's binds may come first.
    for (ByteSpan rest = asBytes(head); !rest.empty();) {
        const auto record = recogniseStart(rest, options);
        if (!record || !record->reading.isConvincing())
            return false;
        rest = rest.subspan(record->size);
        if (!record->reading.pdus.empty())
            return true;
    }
    return false;
}

void readBinaryLog(BlockSource& source, const LogOptions& options, PduOutput& output) {
    BinaryLogReader(source, options, output).run();
}

}  // namespace ems
