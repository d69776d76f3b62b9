#include "core/io/logs/text/wrapped_lines.h"

#include "core/io/logs/hex_text.h"
#include "core/io/logs/text/characters.h"
#include "core/io/logs/text/line_forms.h"
#include "core/io/logs/text/notations.h"
#include "core/io/logs/text/text_log.h"

namespace ems {

namespace {

/// A TPDU in any wrapper but SMPP and a UMTS broadcast, whose first lines are recognised by themselves.
constexpr std::size_t kMaxUnannouncedOctets = 280;
constexpr std::size_t kMinFirstLineDigits = 16;
constexpr std::size_t kMinBase64Digits = 12;

struct DigitNotation {
    std::size_t bitsPerDigit;
    std::string (*digitsOf)(std::string_view line);  ///< Empty unless the line holds nothing else.
    Bytes (*decode)(std::string_view digits);
};

/// Source code ends each piece of a long string with an operator.
std::string_view withoutContinuationMark(std::string_view line) {
    return line.substr(0, line.find_last_not_of(" \t\\+;,)\"'`\x1A") + 1);
}

std::string hexDigitsOf(std::string_view line) {
    line = trimBlanks(withoutContinuationMark(line));
    takeStart(line, "+");
    HexScan scan = scanHex(line);
    return scan.invalidCount == 0 ? std::move(scan.digits) : std::string();
}

std::string base64DigitsOf(std::string_view line) {
    line = trimBlanks(line);
    const std::string_view digits = takeLeading(line, isBase64Character);
    return std::string(line.find_first_not_of('=') == std::string_view::npos ? digits : "");
}

constexpr DigitNotation kWrappedHex{4, hexDigitsOf, [](std::string_view digits) {
                                        return fromHex(digits.substr(0, digits.size() / 2 * 2)).value();
                                    }};
constexpr DigitNotation kWrappedBase64{6, base64DigitsOf, fromAnyBase64};

/// The digits of the lines that may belong together, and where each line's end.
struct WrappedBlock {
    std::string digits;
    std::vector<std::size_t> ends;
    bool startsConvincingly = false;
};

bool isConvincingPdu(ByteSpan octets, const TextLog& log) {
    return mayBeConvincing(octets) && recogniseOctets(octets, log.options).isConvincing();
}

/// The lines after the first have one width, but for the last. A line that starts a PDU ends the block.
WrappedBlock gatherBlock(TextLog& log, std::string_view prefix, std::string first,
                         const DigitNotation& notation) {
    const auto digitsAhead = [&](std::size_t distance) {
        const HeldLine* line = log.lines.ahead(distance);
        return line ? notation.digitsOf(afterPrefixLike(prefix, line->text).value_or(line->text))
                    : std::string();
    };
    std::string next = digitsAhead(1);
    if (next.empty() || next.size() > first.size() + prefix.size())
        return {};
    const std::size_t width = std::max(next.size(), prefix.empty() ? first.size() : 0);
    WrappedBlock block{.ends = {first.size()},
                       .startsConvincingly = isConvincingPdu(notation.decode(first), log)};
    block.digits = std::move(first);
    const bool mayBeLong = block.startsConvincingly || log.options.form;
    const std::size_t maxDigits =
        (mayBeLong ? kMaxPieceOctets : kMaxUnannouncedOctets) * 8 / notation.bitsPerDigit;
    while (!next.empty() && next.size() <= width && block.digits.size() < maxDigits &&
           !(mayBeLong && isConvincingPdu(notation.decode(next), log))) {
        block.digits += next;
        block.ends.push_back(block.digits.size());
        next = next.size() == width ? digitsAhead(block.ends.size()) : std::string();
    }
    return block;
}

/// A line that is a whole PDU stays alone, unless it ends in the filler of a SIM record.
bool standsAlone(ByteSpan octets, const TextLog& log) {
    return !octets.empty() && octets.back() != 0xFF && mayBeConvincing(octets) &&
           recogniseOctets(octets, log.options).isClean();
}

std::optional<JoinedLines> joinLines(TextLog& log, std::string_view prefix, const std::string& first,
                                     const DigitNotation& notation) {
    if (standsAlone(notation.decode(first), log))
        return std::nullopt;
    const WrappedBlock block = gatherBlock(log, prefix, first, notation);
    if (block.ends.size() < 2)
        return std::nullopt;
    const Bytes all = notation.decode(block.digits);
    const OctetReading whole = mayBeConvincing(all) ? recogniseOctets(all, log.options) : OctetReading{};
    if (whole.isClean() || log.options.form)
        return JoinedLines{all, block.ends.size()};
    for (std::size_t lines = 2; lines <= block.ends.size(); ++lines) {
        const ByteSpan octets = ByteSpan(all).first(block.ends[lines - 1] * notation.bitsPerDigit / 8);
        if (hasConsistentLengths(octets) && isConvincingPdu(octets, log))
            return JoinedLines{toBytes(octets), lines};
    }
    // Two lines may as well be two faulty PDUs; more of one width are one, or a file of records.
    if (block.ends.size() > 2 && (whole.isConvincing() || block.startsConvincingly))
        return JoinedLines{all, block.ends.size()};
    return std::nullopt;
}

std::size_t addJoined(TextLog& log, const std::optional<JoinedLines>& joined) {
    if (!joined)
        return 0;
    if (!log.addIfRecognised(joined->octets))
        log.output.report(problem::kLineTooLong(joined->octets.size()), log.number());
    return joined->lines;
}

}  // namespace

std::optional<JoinedLines> joinWrappedHex(TextLog& log) {
    const std::string_view text = withoutContinuationMark(log.text());
    const std::string_view prefix = text.substr(0, text.find_last_not_of("0123456789ABCDEFabcdef") + 1);
    if (text.size() - prefix.size() >= kMinFirstLineDigits)
        return joinLines(log, prefix, std::string(text.substr(prefix.size())), kWrappedHex);
    const std::string digits = prefix.size() < text.size() ? hexDigitsOf(text) : std::string();
    return digits.size() >= kMinFirstLineDigits ? joinLines(log, "", digits, kWrappedHex) : std::nullopt;
}

std::size_t readWrappedLines(TextLog& log) {
    return addJoined(log, joinWrappedHex(log));
}

std::size_t readBase64Lines(TextLog& log) {
    const std::string_view text = log.text().substr(0, log.text().find_last_not_of(" \t") + 1);
    const std::size_t minDigits = log.options.form && !base64DigitsOf(text).empty() ? 2 : kMinBase64Digits;
    bool found = false;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view run = takeNextRun(rest, isBase64Character);
        if (run.size() < minDigits)
            continue;
        const std::string_view prefix = text.substr(0, text.size() - rest.size() - run.size());
        if (rest.empty() && run.size() % 4 == 0 && run.size() >= 2 * kMinFirstLineDigits)
            if (const std::size_t lines =
                    addJoined(log, joinLines(log, prefix, std::string(run), kWrappedBase64));
                lines > 0)
                return lines;
        found = log.addIfRecognised(fromAnyBase64(run)) || found;
    }
    return found ? 1 : 0;
}

}  // namespace ems
