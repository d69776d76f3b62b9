#include "core/content/bitmap/font.h"

#include "core/content/bitmap/font_glyphs.h"

#include <algorithm>
#include <optional>

namespace ems::raster {

namespace {

/// Its ink is counted from the left edge, and from the top of a capital.
struct FontGlyph {
    std::vector<PixelPoint> ink;
    int width = 0;
    int top = 0;
    int bottom = 0;  ///< The first row below it.
};

FontGlyph glyphFromRows(std::string_view rows, int top) {
    const int width = static_cast<int>(std::min(rows.find(' '), rows.size()));
    const int length = static_cast<int>(rows.size());
    FontGlyph glyph{{}, width, top, top + (length + 1) / (width + 1)};
    for (int index = 0; index < length; ++index)
        if (rows[index] == '#')
            glyph.ink.push_back({index % (width + 1), top + index / (width + 1)});
    return glyph;
}

char32_t substituted(char32_t character, std::u32string_view from, std::u32string_view to) {
    const std::size_t index = from.find(character);
    return index == std::u32string_view::npos ? character : to[index];
}

/// The character whose glyph stands for `character`.
char32_t glyphNameOf(char32_t character, PixelFont font) {
    character = substituted(character, U"‘’‚´“”„—−\u00A0\u202F❤Ð", U"'','\"\"\"–-  ♥Đ");
    if (font != PixelFont::Small)
        return character;
    if (character >= U'a' && character <= U'z')
        return character - U'a' + U'A';
    return substituted(character, U"æœøłđðþıďťľ", U"ÆŒØŁĐĐÞIĎŤĽ");
}

FontGlyph withAccent(const FontGlyph& base, const AccentRows& accent) {
    const FontGlyph mark = glyphFromRows(accent.rows, 0);
    FontGlyph whole{.width = std::max(base.width, mark.width)};
    const auto add = [&whole](const FontGlyph& part, int down) {
        for (const PixelPoint point : part.ink)
            whole.ink.push_back({point.x + (whole.width - part.width + 1) / 2, point.y + down});
    };
    add(base, 0);
    add(mark, accent.below ? base.bottom : base.top - 1 - mark.bottom);
    return whole;
}

std::optional<FontGlyph> findGlyph(char32_t character, PixelFont font) {
    character = glyphNameOf(character, font);
    const std::span<const GlyphRows> glyphs = font == PixelFont::Small ? smallGlyphs() : regularGlyphs();
    if (const auto found = std::ranges::find(glyphs, character, &GlyphRows::character); found != glyphs.end())
        return glyphFromRows(found->rows, found->top);
    for (const AccentRows& accent : accentGlyphs()) {
        const char32_t base = substituted(character, accent.letters, accent.bases);
        if (base != character)
            return withAccent(findGlyph(base == U'i' && !accent.below ? U'ı' : base, font).value(), accent);
    }
    return std::nullopt;
}

/// Doubles each pixel to the right, except where that would close a gap.
FontGlyph emboldened(FontGlyph glyph) {
    const std::vector<PixelPoint> plain = glyph.ink;
    for (const PixelPoint point : plain)
        if (std::ranges::count(plain, PixelPoint{point.x + 2, point.y}) == 0)
            glyph.ink.push_back({point.x + 1, point.y});
    ++glyph.width;
    return glyph;
}

}  // namespace

PixelText typeset(std::u32string_view text, PixelFont font, int scale) {
    PixelText result;
    std::vector<PixelPoint> ink;
    int left = 0;
    for (const char32_t character : text) {
        std::optional<FontGlyph> glyph = findGlyph(character, font);
        if (!glyph) {
            if (!result.missing.contains(character))
                result.missing += character;
            continue;
        }
        if (font == PixelFont::Bold)
            glyph = emboldened(std::move(*glyph));
        for (const PixelPoint point : glyph->ink)
            ink.push_back({left + point.x, point.y});
        left += glyph->width + 1;
    }
    if (ink.empty())
        return result;
    const PixelPoint origin{std::ranges::min(ink, {}, &PixelPoint::x).x,
                            std::ranges::min(ink, {}, &PixelPoint::y).y};
    for (const PixelPoint point : ink) {
        const int x = (point.x - origin.x) * scale;
        const int y = (point.y - origin.y) * scale;
        result.shape.push_back({x, y, x + scale - 1, y + scale - 1});
        result.width = std::max(result.width, x + scale);
        result.height = std::max(result.height, y + scale);
    }
    return result;
}

}  // namespace ems::raster
