#pragma once

#include "core/base/bytes/bytes.h"
#include "core/base/problems/problem.h"

/// Parsing of hex text, with or without separators.
namespace ems {

/// No PDU is nearly this long. A longer line is rejected before a field tree is built for it.
constexpr std::size_t kMaxLineOctets = 1024;
/// Less than this much hex, such as "2026" or "Cafe", may be a title or a modem's answer.
constexpr std::size_t kMinPduDigits = 10;
/// The longest of the numbers that a modem answers with, the ICCID.
constexpr std::size_t kMaxSerialNumberDigits = 22;

namespace problem {
constexpr ProblemKind kOddDigits{
    "odd-digits", Severity::Error, "",
    say("Problem", "The line has an odd number of hex digits (%1); the last is not read.")};
constexpr ProblemKind kLineTooLong{"line-too-long", Severity::Error, "9.2.2",
                                   say("Problem", "The line holds %1 octets; a PDU has at most 176.")};
}  // namespace problem

struct HexScan {
    std::string digits;
    std::size_t invalidCount = 0;  ///< Bytes that are neither digits nor separators.
    std::size_t firstInvalidOffset = 0;
};

/// The separators are spacing, punctuation, quotes, "0x", "%", the modem's prompt and its Ctrl-Z.
HexScan scanHex(std::string_view text);

/// Returns nothing unless the text consists of whole octets and separators.
std::optional<Bytes> fromFormattedHex(std::string_view text);

std::string_view longestHexRun(std::string_view text);

/// Where "#" or "//" first stands, or npos.
std::size_t commentStart(std::string_view line);

/// Names the character at `offset` in a line, and its column.
Problem notHexProblem(std::string_view line, std::size_t offset);

}  // namespace ems
