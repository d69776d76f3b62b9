#pragma once

#include <cstddef>

/// The readers of the forms that lines of text can have; see LogForm::OfLines.
namespace ems {

class TextLog;

/// "Sent SMS [SMSC:a] ... [from:1] [to:2] [flags:-1:0:-1:-1:-1] [msg:2:Hi] [udh:0:]"
std::size_t readKannelLine(TextLog& log);

/// What a program read from a modem's port and wrote to it, in the pieces that it happened to get.
std::size_t readTraceLines(TextLog& log);

/// AT commands and their results, behind any prefix.
std::size_t readModemLines(TextLog& log);

/// "//SCKL1581 024A3A..."
std::size_t readNokiaTextLines(TextLog& log);

/// Rows that start with their offset, as from Wireshark, tcpdump, xxd, od and hexdump.
std::size_t readDumpLines(TextLog& log);

std::size_t readWrappedLines(TextLog& log);

/// A line of nothing but hex digits and separators.
std::size_t readHexLine(TextLog& log);

std::size_t readJsonLine(TextLog& log);
std::size_t readCsvLine(TextLog& log);

/// "{0x07, 0x91}", "[7, -111]" and the like.
std::size_t readArrayLines(TextLog& log);

/// "\x07\x91QU", as C and Python write octets.
std::size_t readEscapedLines(TextLog& log);

/// Hex behind any prefix, label or quote.
std::size_t readHexInLine(TextLog& log);

std::size_t readBase64Lines(TextLog& log);

}  // namespace ems
