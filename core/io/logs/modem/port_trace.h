#pragma once

#include "core/io/logs/modem/modem_log.h"

#include <array>
#include <map>

namespace ems {

/// Joins the pieces in which a program logs the bytes of serial ports, and follows the modem on each port.
class PortTrace {
public:
    PortTrace(const LogOptions& options, PduOutput& output) : m_options(options), m_output(output) {}

    /// A line ends at LF, and behind Ctrl-Z.
    void add(std::string_view port, Direction direction, std::string_view bytes, std::size_t line);
    void finish();

    bool wasSeen() const { return !m_ports.empty(); }
    bool knows(std::string_view port) const { return m_ports.contains(port); }

private:
    struct UnfinishedLine {
        std::string text;
        std::size_t line = 0;
    };

    struct TracedPort {
        ModemLog modem;
        std::array<UnfinishedLine, 2> unfinished;  ///< By Direction.
    };

    void endLine(ModemLog& modem, UnfinishedLine& unfinished);

    const LogOptions& m_options;
    PduOutput& m_output;
    std::map<std::string, TracedPort, std::less<>> m_ports;
};

}  // namespace ems
