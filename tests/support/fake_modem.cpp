#include "tests/support/fake_modem.h"

#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <cstdlib>
#include <system_error>
#include <utility>

namespace ems::test {

FakeModem::FakeModem(ModemScript script)
    : m_script(std::move(script)), m_master(posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC)) {
    if (m_master < 0 || grantpt(m_master) != 0 || unlockpt(m_master) != 0)
        throw std::system_error(errno, std::generic_category(), "no pseudo-terminal");
    m_device = ptsname(m_master);
    m_slave = open(m_device.c_str(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    termios modes{};
    tcgetattr(m_slave, &modes);
    cfmakeraw(&modes);
    tcsetattr(m_slave, TCSANOW, &modes);
    m_thread = std::jthread([this](const std::stop_token& stop) { listen(stop); });
}

FakeModem::~FakeModem() {
    m_thread = {};
    close(m_slave);
    if (m_master >= 0)
        close(m_master);
}

std::vector<std::string> FakeModem::receivedLines() const {
    const std::scoped_lock lock(m_mutex);
    return m_receivedLines;
}

std::vector<std::string> FakeModem::pdus() const {
    const std::scoped_lock lock(m_mutex);
    return m_pdus;
}

void FakeModem::writeToPort(std::string_view text) const {
    while (!text.empty()) {
        const ssize_t written = write(m_master, text.data(), m_script.byteByByte ? 1 : text.size());
        if (written < 0)
            return;
        text.remove_prefix(written);
        if (m_script.byteByByte)
            std::this_thread::sleep_for(std::chrono::microseconds(100));
    }
}

void FakeModem::listen(const std::stop_token& stop) {
    while (!stop.stop_requested() && m_master >= 0) {
        pollfd waiting{m_master, POLLIN, 0};
        char each = 0;
        if (poll(&waiting, 1, 10) > 0 && read(m_master, &each, 1) == 1)
            handleByte(each);
    }
}

void FakeModem::handleByte(char each) {
    const std::scoped_lock lock(m_mutex);
    if (m_script.echo)
        writeToPort({&each, 1});
    if (each == '\x1B') {
        m_receivedLines.emplace_back("ESC");
        m_pending.clear();
        if (std::exchange(m_script.atPrompt, false))
            answer("\r\nOK\r\n");
    } else if (each == '\x1A' && std::exchange(m_script.atPrompt, false)) {
        m_receivedLines.push_back(m_pending);
        m_pdus.push_back(std::exchange(m_pending, {}));
        const int number = static_cast<int>(m_pdus.size());
        const std::string successReply = "\r\n+CMGS: " + std::to_string(100 + number) + "\r\n\r\nOK\r\n";
        answer(m_script.pdus.contains(number) ? m_script.pdus[number] : successReply);
    } else if (each == '\r' && !m_script.atPrompt) {
        const std::string& command = m_receivedLines.emplace_back(std::exchange(m_pending, {}));
        const bool scripted = m_script.commands.contains(command);
        m_script.atPrompt = !scripted && (command.starts_with("AT+CMGS=") || command.starts_with("AT+CMGC="));
        answer(scripted ? m_script.commands[command] : m_script.atPrompt ? "\r\n> " : "\r\nOK\r\n");
    } else {
        m_pending += each;
    }
}

void FakeModem::answer(const std::string& text) {
    if (text == ModemScript::kUnplug)
        close(std::exchange(m_master, -1));
    else
        writeToPort(m_script.unsolicited + text);
}

}  // namespace ems::test
