#pragma once

#include <map>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

namespace ems::test {

/// How a FakeModem differs from one that accepts everything.
struct ModemScript {
    /// Use this as an answer to simulate unplugging the modem.
    static constexpr const char* kUnplug = "unplug";

    bool echo = false;
    bool atPrompt = false;    ///< Starts at the PDU prompt, as if another program left it there.
    bool byteByByte = false;  ///< Writes a byte at a time.
    std::string unsolicited;  ///< Unsolicited lines, before each answer.
    /// Answers by command, such as "AT+CMGF=0", and by PDU number, counted from 1 over the modem's lifetime.
    /// An empty string means no answer.
    std::map<std::string, std::string> commands;
    std::map<int, std::string> pdus;
};

/// A scripted AT modem on a pseudo-terminal of its own. By default it answers PDU n with "+CMGS: 100+n".
class FakeModem {
public:
    explicit FakeModem(ModemScript script = {});
    FakeModem(const FakeModem&) = delete;
    FakeModem& operator=(const FakeModem&) = delete;
    ~FakeModem();

    const std::string& device() const { return m_device; }

    /// Each command, each PDU in hex, and "ESC" for each escape.
    std::vector<std::string> receivedLines() const;
    std::vector<std::string> pdus() const;

    /// Writes to the port immediately, for example an answer that the script withheld.
    void writeToPort(std::string_view text) const;

private:
    void listen(const std::stop_token& stop);
    void handleByte(char each);
    void answer(const std::string& text);

    ModemScript m_script;
    int m_master;
    int m_slave = -1;  ///< Held open, so that the master survives a sender's closing the port.
    std::string m_device;
    std::string m_pending;
    mutable std::mutex m_mutex;
    std::vector<std::string> m_receivedLines;
    std::vector<std::string> m_pdus;
    std::jthread m_thread;
};

}  // namespace ems::test
