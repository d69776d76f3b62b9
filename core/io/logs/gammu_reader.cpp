#include "core/io/logs/gammu_reader.h"

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/io/logs/hex_text.h"
#include "core/io/logs/line_reader.h"
#include "core/io/logs/user_data_parts.h"

#include <algorithm>
#include <map>

namespace ems {

namespace {

constexpr std::string_view kSectionStart = "[SMSBackup";
/// Gammu writes about twenty; more would only fill the memory.
constexpr std::size_t kMaxKeys = 200;

constexpr ProblemKind kBackupLine{"backup-line", Severity::Error, "",
                                  say("Problem", "This line is not a section, a comment or “key = value”.")};
constexpr ProblemKind kBackupValue{
    "backup-value", Severity::Error, "",
    say("Problem", "“%1” is not a valid value for %2; the segment is not read.")};
constexpr ProblemKind kBackupDuplicateKey{
    "backup-key", Severity::Error, "",
    say("Problem", "The section has the key %1 already, or too many keys; this line is not read.")};
constexpr ProblemKind kBackupStatusReport{
    "backup-status-report", Severity::Warning, "",
    say("Problem", "This status report is skipped: a Gammu backup does not keep its status.")};

std::string toLowerAscii(std::string_view text) {
    std::string lower(text);
    for (char& each : lower)
        each = each >= 'A' && each <= 'Z' ? static_cast<char>(each | 0x20) : each;
    return lower;
}

/// The keys of one section. An invalid value is treated as absent, and the first one is recorded as
/// firstError().
class BackupSection {
public:
    explicit BackupSection(std::size_t line) : m_line(line) {}

    std::size_t line() const { return m_line; }
    const std::optional<Problem>& firstError() const { return m_firstError; }

    bool add(std::string_view key, std::string_view value, std::size_t line) {
        if (value.size() >= 2 && value.starts_with('"') && value.ends_with('"'))
            value = value.substr(1, value.size() - 2);
        return m_values.size() < kMaxKeys &&
               m_values.try_emplace(toLowerAscii(key), std::string(value), line).second;
    }

    bool has(std::string_view key) const { return m_values.contains(toLowerAscii(key)); }

    std::string_view text(std::string_view key) const {
        const auto found = m_values.find(toLowerAscii(key));
        return found == m_values.end() ? std::string_view() : found->second.first;
    }

    void markInvalid(std::string_view key) {
        if (!m_firstError)
            m_firstError = kBackupValue(text(key), key).at({.line = m_values.at(toLowerAscii(key)).second});
    }

    Bytes octets(std::string_view key) {
        auto value = fromFormattedHex(text(key));
        if (!value)
            markInvalid(key);
        return std::move(value).value_or(Bytes());
    }

    /// Returns `minimum` if the key is absent.
    int number(std::string_view key, int minimum, int maximum) {
        const std::string_view digits = text(key);
        int value = minimum;
        const bool whole = readLeadingNumber(digits, value).rest.empty();
        if (whole && value >= minimum && value <= maximum)
            return value;
        markInvalid(key);
        return minimum;
    }

    bool flag(std::string_view key) const {
        const std::string word = toLowerAscii(text(key));
        return word == "true" || word == "yes" || word == "1";
    }

private:
    std::size_t m_line;
    std::map<std::string, std::pair<std::string, std::size_t>> m_values;
    std::optional<Problem> m_firstError;
};

/// The quoted value is in the writer's locale, so the UTF-16 variant of the key is preferred.
Address backupAddress(BackupSection& section, const std::string& key) {
    const Bytes wide = section.octets(key + "Unicode");
    return parseAddress(wide.empty() ? std::string(section.text(key))
                                     : toUtf8(TextCodec(Alphabet::Ucs2).decode(wide)));
}

/// Such as "20260314T150926", with no zone.
Timestamp backupTime(BackupSection& section) {
    const std::string_view key = section.has("DateTime") ? "DateTime" : "Sent";
    std::string text(section.text(key));
    if (text.empty())
        return {};
    if (text.size() >= 15 && (text[8] == 'T' || text[8] == 't'))
        text.replace(8, 1, "T").insert(13, ":").insert(11, ":").insert(6, "-").insert(4, "-");
    const auto time = parseTimestamp(text);
    if (!time)
        section.markInvalid(key);
    return time.value_or(Timestamp());
}

PduHead backupHead(BackupSection& section) {
    PduHead head;
    const std::string type = toLowerAscii(section.text("PDU"));
    if (type == "deliver" || (type.empty() && section.has("Sent")))
        head.kind = Deliver{.timestamp = backupTime(section)};
    else if (type == "submit" || type.empty())
        head.kind = Submit{.messageReference = octet(section.number("MessageReference", 0, 255)),
                           .rejectDuplicates = section.flag("RejectDuplicates")};
    else
        section.markInvalid("PDU");
    head.address = backupAddress(section, "Number");
    if (Address smsc = backupAddress(section, "SMSC"); !smsc.value.empty())
        head.smsc = std::move(smsc);
    head.replyPath = section.flag("ReplySMSC");
    if (const int replace = section.number("ReplaceMessage", 0, 7); replace > 0)
        head.protocol = octet(0x40 + replace);
    return head;
}

/// Gammu treats a missing coding as 8-bit data.
DataCoding backupCoding(BackupSection& section) {
    const std::string name = toLowerAscii(section.text("Coding"));
    DataCoding coding{.alphabet = Alphabet::EightBit};
    if (name == "default" || name == "default_no_compression")
        coding.alphabet = Alphabet::Gsm7;
    else if (name == "unicode" || name == "unicode_no_compression")
        coding.alphabet = Alphabet::Ucs2;
    else if (name != "8bit" && !name.empty())
        section.markInvalid("Coding");
    if (const int messageClass = section.number("Class", -1, 3); messageClass >= 0)
        coding.handling.messageClass = octet(messageClass);
    return coding;
}

Bytes backupText(BackupSection& section) {
    Bytes text;
    for (int index = 0;; ++index) {
        const std::string key = (index < 10 ? "Text0" : "Text") + std::to_string(index);
        if (!section.has(key))
            return text;
        append(text, section.octets(key));
    }
}

Result<RawPdu> backupPdu(BackupSection& section) {
    if (toLowerAscii(section.text("PDU")) == "status_report")
        return fail(kBackupStatusReport());
    const PduHead head = backupHead(section);
    const DataCoding coding = backupCoding(section);
    UserDataParts parts{section.octets("UDH"), backupText(section), encodeDcs(coding).value()};
    if (coding.alphabet != Alphabet::EightBit && parts.body.size() % 2 != 0)
        section.markInvalid("Text00");
    if (section.firstError())
        return fail(*section.firstError());
    if (coding.alphabet == Alphabet::Gsm7) {
        // Even 7-bit text is kept in UTF-16.
        auto septets = encodeBody(TextCodec(Alphabet::Ucs2).decode(parts.body), parts.dcs);
        if (!septets)
            return fail(septets.error());
        parts.body = std::move(*septets);
    }
    return buildPduFromParts(parts, head);
}

void flushSection(std::optional<BackupSection>& section, const LogSink& sink) {
    if (!section)
        return;
    if (auto pdu = backupPdu(*section)) {
        pdu->line = section->line();
        sink.pdu(std::move(*pdu));
    } else {
        pdu.error().place.line = pdu.error().place.line.value_or(section->line());
        sink.problem(std::move(pdu.error()));
    }
    section.reset();
}

}  // namespace

bool isGammuBackup(std::string_view head) {
    const std::string decoded = decodeLogHead(head);
    const std::string_view text = decoded;
    for (std::size_t at = text.find('['); at != std::string_view::npos; at = text.find('[', at + 1)) {
        if (!startsWithIgnoringCase(text.substr(at), kSectionStart))
            continue;
        const std::string_view before = text.substr(0, at);
        if (trimBlanks(normalizeLine(before.substr(before.find_last_of("\r\n") + 1))).empty())
            return true;
    }
    return false;
}

void readGammuBackup(BlockSource& source, const LogSink& sink) {
    LineReader lines(source, sink);
    std::optional<BackupSection> section;
    while (const auto line = lines.next()) {
        const std::string cleaned = normalizeLine(line->text);
        const std::string_view text = trimBlanks(cleaned);
        if (text.starts_with('[')) {
            flushSection(section, sink);
            if (startsWithIgnoringCase(text, kSectionStart))
                section.emplace(line->number);
        } else if (section && !text.empty() && !text.starts_with(';') && !text.starts_with('#')) {
            const std::size_t equals = text.find('=');
            const std::string_view key = trimBlanks(text.substr(0, equals));
            if (equals == std::string_view::npos)
                sink.problem(kBackupLine().at({.line = line->number}));
            else if (!section->add(key, trimBlanks(text.substr(equals + 1)), line->number))
                sink.problem(kBackupDuplicateKey(key).at({.line = line->number}));
        }
    }
    if (!source.failure())
        flushSection(section, sink);
}

}  // namespace ems
