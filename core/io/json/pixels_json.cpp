#include "core/base/bytes/limits.h"
#include "core/content/bitmap/packing.h"
#include "core/io/json/document_parts.h"
#include "core/sms/planner/plan_problems.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kBadPixel{"bad-pixel", Severity::Error, "",
                                say("Problem", "Pixel %1 of this row is not %2.")};
constexpr ProblemKind kRowLengthMismatch{"ragged-row", Severity::Error, "",
                                         sayN("Problem", "This row has %n pixel(s), but the first has %1.")};

SourceText pixelSyntax(Depth depth) {
    switch (depth) {
    case Depth::Mono: return say("Problem", "“#” or “.”");
    case Depth::Gray: return say("Problem", "a digit from 0 to 3");
    case Depth::Color: break;
    }
    return say("Problem", "three digits from 0 to 3, with a space before the next");
}

std::optional<Pixel> parsePixel(std::string_view text, Depth depth) {
    if (depth == Depth::Mono)
        return text == "#" || text == "." ? std::optional(octet(text == "#")) : std::nullopt;
    if (text.size() != bitsPerPixel(depth) / 2 || text.find_first_not_of("0123") != std::string_view::npos)
        return std::nullopt;
    Pixel pixel = 0;
    for (const char digit : text)
        pixel = octet(pixel << 2 | (digit - '0'));
    return pixel;
}

Result<std::vector<Pixel>> parseRow(std::string_view row, Depth depth) {
    std::vector<Pixel> pixels;
    const bool spaced = depth == Depth::Color;
    while (!row.empty()) {
        const std::string_view text = row.substr(0, spaced ? row.find(' ') : 1);
        row.remove_prefix(std::max<std::size_t>(text.size(), 1));
        if (text.empty())
            continue;
        const auto pixel = parsePixel(text, depth);
        if (!pixel)
            return fail(kBadPixel(pixels.size() + 1, pixelSyntax(depth)));
        pixels.push_back(*pixel);
    }
    return pixels;
}

Depth guessDepth(std::string_view row) {
    if (row.starts_with('#') || row.starts_with('.'))
        return Depth::Mono;
    return row.contains(' ') ? Depth::Color : Depth::Gray;
}

}  // namespace

std::optional<Bitmap> readPixelRows(const json::value& rows, std::optional<Depth> depth,
                                    JsonObjectReader& keys, const std::string& key) {
    const json::array* list = rows.if_array();
    const auto isRow = [](const json::value& row) {
        return row.is_string() && row.get_string().find_first_not_of(' ') != json::string::npos;
    };
    if (!list || list->empty() || !std::ranges::all_of(*list, isRow)) {
        keys.reportExpected(key, say("Problem", "a list of rows of pixels, none of them empty")());
        return std::nullopt;
    }
    const Depth used = depth.value_or(guessDepth(list->front().get_string()));
    Bitmap bitmap;
    for (std::size_t y = 0; y < list->size(); ++y) {
        auto row = parseRow((*list)[y].get_string(), used);
        if (row && (std::max(row->size(), list->size()) > limits::kWidePictureSide ||
                    row->size() * list->size() > limits::kWidePicturePixels))
            row = fail(problem::kPictureLimit(kindOf(Picture{}), row->size(), list->size()));
        if (row && y == 0)
            bitmap = Bitmap(static_cast<int>(row->size()), static_cast<int>(list->size()), used);
        if (row && std::ssize(*row) != bitmap.width())
            row = fail(kRowLengthMismatch(row->size(), bitmap.width()));
        if (!row) {
            keys.report(std::move(row.error()), key + '[' + std::to_string(y) + ']');
            return std::nullopt;
        }
        for (int x = 0; x < bitmap.width(); ++x)
            bitmap.set(x, static_cast<int>(y), (*row)[x]);
    }
    return bitmap;
}

void writeJson(JsonWriter& out, const Bitmap& bitmap) {
    const auto rows = out.list();
    for (int y = 0; y < bitmap.height(); ++y)
        out.value(rowText(bitmap, y));
}

}  // namespace ems
