#pragma once

#include "core/io/logs/line_reader.h"

#include <deque>

namespace ems {

struct HeldLine {
    std::string text;  ///< From normalizeLine().
    std::size_t number = 0;
};

/// The current line of a text, and as many of the next as a reader asks to see. Blank lines are left out.
class LineWindow {
public:
    LineWindow(BlockSource& source, const LogSink& sink) : m_reader(source, sink) {}

    /// Moves on to the next line and gives it as it is, without a copy. It is valid until the next call.
    std::optional<LogLine> next();

    /// Makes the line that next() gave the current one. False if it is blank.
    bool hold(const LogLine& line);

    HeldLine& current() { return m_lines.front(); }

    /// The current line for 0, and null past the end. It is valid until next() moves past it.
    const HeldLine* ahead(std::size_t distance);

    /// Leaves out lines behind the current one that ahead() has shown.
    void skip(std::size_t count);

private:
    LineReader m_reader;
    std::deque<HeldLine> m_lines;
};

/// What follows a logger's prefix that is like `model` but for its digits, such as the time.
std::optional<std::string_view> afterPrefixLike(std::string_view model, std::string_view line);

}  // namespace ems
