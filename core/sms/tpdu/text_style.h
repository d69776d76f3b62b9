#pragma once

#include "core/base/text/phrase.h"

namespace ems {

// The values are those of 9.2.3.24.10.1.1.

enum class TextAlignment : std::uint8_t { Left, Center, Right, Default };
enum class FontSize : std::uint8_t { Normal, Large, Small };

enum class TextColor : std::uint8_t {
    Black,
    DarkGray,
    DarkRed,
    DarkYellow,
    DarkGreen,
    DarkCyan,
    DarkBlue,
    DarkMagenta,
    Gray,
    White,
    BrightRed,
    BrightYellow,
    BrightGreen,
    BrightCyan,
    BrightBlue,
    BrightMagenta,
};

constexpr int kTextColors = 16;

struct TextStyle {
    bool bold = false;
    bool italic = false;
    bool underline = false;
    bool strikethrough = false;
    FontSize size = FontSize::Normal;
    TextAlignment align = TextAlignment::Default;
    TextColor color = TextColor::Black;
    TextColor background = TextColor::White;

    /// Black on white needs no colour octet.
    bool isColored() const { return color != TextColor::Black || background != TextColor::White; }
    bool isPlain() const { return *this == TextStyle{}; }
    bool operator==(const TextStyle&) const = default;
};

SourceText nameOf(TextAlignment alignment);
SourceText nameOf(FontSize size);
SourceText nameOf(TextColor color);

}  // namespace ems
