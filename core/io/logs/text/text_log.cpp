#include "core/io/logs/text/text_log.h"

#include "core/io/logs/hex_text.h"
#include "core/io/logs/log_forms.h"
#include "core/io/logs/octets/tpdu_outline.h"
#include "core/io/logs/text/characters.h"

namespace ems {

namespace {

/// Less is too little to be taken for a PDU only because the user chose the form.
constexpr std::size_t kMinChosenOctets = 2;

}  // namespace

TextLog::TextLog(BlockSource& source, const LogOptions& logOptions, PduOutput& pduOutput)
    : options(logOptions), output(pduOutput), hexLines(source.peek(), logOptions),
      lines(source, pduOutput.sink()), modem(*findLogForm("modem"), logOptions, pduOutput),
      trace(logOptions, pduOutput), m_source(source),
      m_readsHexLines(!logOptions.form || logOptions.form->hexLines == LogForm::HexLines::Included) {}

void TextLog::read() {
    const bool readsPlainHex = m_readsHexLines && !options.simRecords && !options.decodeOptions.wrapper;
    while (const auto line = lines.next()) {
        if (line->text.empty() || (readsPlainHex && addPlainHex(*line)) || !lines.hold(*line) ||
            !removeComment())
            continue;
        if (const std::size_t taken = readInAnyForm(); taken > 0)
            lines.skip(taken - 1);
        else if (m_readsHexLines)
            hexLines.readLeftOver(*this);
    }
    if (m_source.failure())
        return;
    modem.finish();
    trace.finish();
    hexLines.finish(output);
}

std::optional<OctetReading> TextLog::recognise(ByteSpan octets) const {
    if (options.form ? octets.size() < kMinChosenOctets : !mayBeConvincing(octets))
        return std::nullopt;
    OctetReading reading = recogniseOctets(octets, options);
    const bool accepted = reading.isConvincing() || (options.form && octets.size() <= kMaxLineOctets);
    return accepted ? std::optional(std::move(reading)) : std::nullopt;
}

bool TextLog::addIfRecognised(ByteSpan octets, PduOutput::Mention mention) {
    auto reading = recognise(octets);
    if (reading)
        output.add(std::move(*reading), number(), mention);
    return reading.has_value();
}

/// The usual line of the usual file, which is neither copied nor decoded here.
bool TextLog::addPlainHex(const LogLine& line) {
    if (!hexLines.areTrusted() || modem.awaitsText())
        return false;
    if (modem.wasSeen()) {
        auto octets = line.text.size() > kMaxSerialNumberDigits ? fromHex(line.text) : std::nullopt;
        const bool isPdu = octets && isWholeTpdu(*octets);
        if (isPdu)
            modem.addPdu(std::move(*octets), line.number);
        return isPdu;
    }
    auto octets = fromHex(line.text);
    if (!octets && hexLines.isList())
        octets = fromFormattedHex(line.text);
    if (!octets || !(isWholeTpdu(*octets) || (output.hadPdu() && hexLines.isOtherBarePdu(*octets))))
        return false;
    output.addPlain({std::move(*octets), line.number});
    return true;
}

std::size_t TextLog::readInAnyForm() {
    for (const LogForm& form : logForms()) {
        const auto* reader = std::get_if<LogForm::OfLines>(&form.reader);
        if (!reader || (options.form && options.form != &form))
            continue;
        output.setForm(form);
        const bool hadPdu = output.hadPdu();
        const std::size_t taken = (*reader)(*this);
        if (!hadPdu && output.hadPdu() && form.hexLines == LogForm::HexLines::Excluded)
            hexLines.noteOtherForm();
        if (taken > 0)
            return taken;
    }
    return 0;
}

/// False if nothing else is left. In the lines of other programs "#" and "//" start no comment.
bool TextLog::removeComment() {
    const std::string_view line = text();
    const std::size_t start = commentStart(line);
    if (start == std::string_view::npos || modem.awaitsText() || line.substr(start).starts_with("//SCK"))
        return true;
    const std::string_view before = trimBlanks(line.substr(0, start));
    if (before.empty())
        return false;
    const HexScan scan = scanHex(before);
    if (scan.invalidCount == 0
            ? hexLines.areTrusted() || scan.digits.size() > kMaxSerialNumberDigits
            : isModemLine(before) && isBlankCharacter(line[start - 1]) && !before.contains('"'))
        lines.current().text.resize(start);
    return true;
}

}  // namespace ems
