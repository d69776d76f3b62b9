#include "core/io/logs/text/line_window.h"

#include "core/io/logs/text/characters.h"

#include <algorithm>

namespace ems {

std::optional<LogLine> LineWindow::next() {
    if (!m_lines.empty())
        m_lines.pop_front();
    if (m_lines.empty())
        return m_reader.next();
    return LogLine{m_lines.front().text, m_lines.front().number};
}

bool LineWindow::hold(const LogLine& line) {
    if (m_lines.empty())
        m_lines.push_back({normalizeLine(line.text), line.number});
    return !trimBlanks(current().text).empty();
}

const HeldLine* LineWindow::ahead(std::size_t distance) {
    while (m_lines.size() <= distance) {
        const auto line = m_reader.next();
        if (!line)
            return nullptr;
        if (std::string text = normalizeLine(line->text); !trimBlanks(text).empty())
            m_lines.push_back({std::move(text), line->number});
    }
    return &m_lines[distance];
}

void LineWindow::skip(std::size_t count) {
    m_lines.erase(m_lines.begin(), m_lines.begin() + static_cast<std::ptrdiff_t>(count));
}

std::optional<std::string_view> afterPrefixLike(std::string_view model, std::string_view line) {
    // The arrows of a logger turn with the direction.
    const auto shape = [](char each) { return isDecimalDigit(each) ? '0' : each == '>' ? '<' : each; };
    if (!std::ranges::equal(model, line.substr(0, model.size()), {}, shape, shape))
        return std::nullopt;
    return line.substr(model.size());
}

}  // namespace ems
