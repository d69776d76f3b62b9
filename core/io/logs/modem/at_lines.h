#pragma once

#include "core/sms/reassembly/grouping.h"

/// The lines of a modem's log (TS 27.005).
namespace ems {

/// A command or a result that a message follows, such as "AT+CMGS=17" or "+CMT: ,23".
struct AtHeader {
    std::string_view name;  ///< Such as "+CMT".
    bool command = false;
    bool stored = false;  ///< The message is read from the modem's memory, or written to it.
    bool textMode = false;
    std::size_t length = 0;    ///< Of the TPDU. 0: no PDU follows.
    CaptureMetadata metadata;  ///< Excludes the SMSC prefix, which only the PDU's size reveals.
};

struct AtLine {
    std::string_view before;  ///< Without the "AT" of a command.
    AtHeader header;
    std::vector<std::string_view> fields;  ///< With their quotes.
    std::string_view after;
};

/// The first header in a line, wherever it stands: logs put times before it, and modems leave out line
/// breaks.
std::optional<AtLine> findAtHeader(std::string_view line);

/// Any other command or result, with what stands before it.
struct AtParameters {
    std::string_view before;
    std::vector<std::string_view> fields;  ///< With their quotes; there is at least one.
};

/// `marker` is such as "+CSCS=" or "+CUSD:".
std::optional<AtParameters> findAtParameters(std::string_view line, std::string_view marker);

/// Whether a line ends a command: "OK" or an error.
bool isFinalResult(std::string_view line);

/// Whether a line holds a command other than those that read, write or send messages.
bool isOtherCommand(std::string_view line);

/// Whether a line is a command or a result of any kind.
bool isModemLine(std::string_view line);

}  // namespace ems
