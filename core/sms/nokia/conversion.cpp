#include "core/sms/nokia/conversion.h"

#include "core/base/text/unicode.h"
#include "core/sms/nokia/forms.h"

#include <algorithm>
#include <array>

namespace ems::nokia {

namespace {

constexpr ProblemKind kBecomesText{"converted", Severity::Note, "", say("Smart", "“%1” becomes text.")};
constexpr ProblemKind kObjectLost{"not-converted", Severity::Warning, "",
                                  say("Smart", "“%1” is left out: %2.")};
constexpr ProblemKind kKindLost{
    "not-converted", Severity::Warning, "",
    say("Smart", "“%1” becomes an ordinary message: EMS cannot have a handset put it to that use.")};

/// From 0 for white to 255 for black.
int darknessOf(Pixel pixel, Depth depth) {
    const std::uint32_t rgb = rgbOf(pixel, depth);
    return 255 - static_cast<int>((77 * (rgb >> 16) + 150 * (rgb >> 8 & 0xFF) + 29 * (rgb & 0xFF)) / 256);
}

/// The mean darkness of the pixels that the one at (x, y) of a smaller picture covers.
int meanDarkness(const Bitmap& bitmap, NokiaScreenSize size, int x, int y) {
    const int left = x * bitmap.width() / size.width;
    const int right = (x + 1) * bitmap.width() / size.width;
    const int top = y * bitmap.height() / size.height;
    const int bottom = (y + 1) * bitmap.height() / size.height;
    int sum = 0;
    for (int row = top; row < bottom; ++row)
        for (int column = left; column < right; ++column)
            sum += darknessOf(bitmap.at(column, row), bitmap.depth());
    return sum / ((right - left) * (bottom - top));
}

void appendFieldsAsText(const NokiaMessageInfo& nokia, NokiaConversion& out) {
    for (const auto& [key, value] : nokia.fields) {
        const FormField* known = findField(nokia.kind, key);
        if (known && known->secret()) {
            out.changes.push_back(kObjectLost(key, say("Smart", "a password is not put into plain text")));
            continue;
        }
        const std::string_view lineEnd = out.content.empty() ? "" : "\n";
        appendText(out.content, fromUtf8(std::string(lineEnd).append(key).append(": ").append(value)), {});
    }
}

}  // namespace

Bitmap toMonochrome(const Bitmap& bitmap, NokiaScreenSize available) {
    NokiaScreenSize size{bitmap.width(), bitmap.height()};
    if (size.width > available.width)
        size = {available.width, std::max(size.height * available.width / size.width, 1)};
    if (size.height > available.height)
        size = {std::max(bitmap.width() * available.height / bitmap.height(), 1), available.height};
    // Greys and colours get an ordered dither. Line art does not, and keeps a thin line as it shrinks.
    constexpr std::array<int, 16> kBayer{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
    constexpr int kLineThreshold = 100;
    return generateBitmap(size.width, size.height, Depth::Mono, [&](int x, int y) {
        const int threshold =
            bitmap.depth() == Depth::Mono ? kLineThreshold : 16 * kBayer[y % 4 * 4 + x % 4] + 8;
        return octet(meanDarkness(bitmap, size, x, y) > threshold);
    });
}

NokiaConversion toEms(const Content& content, const std::optional<NokiaMessageInfo>& nokia) {
    NokiaConversion out{content, {}};
    if (!nokia)
        return out;
    constexpr std::array kKindsWithEmsEquivalent{NokiaKind::PictureMessage, NokiaKind::VCard,
                                                 NokiaKind::VCalendar};
    if (std::ranges::find(kKindsWithEmsEquivalent, nokia->kind) == kKindsWithEmsEquivalent.end())
        out.changes.push_back(kKindLost(describe(*nokia)));
    if (!nokia->name.empty()) {
        out.content.insert(out.content.begin(), TextRun{fromUtf8(nokia->name), {}});
        out.changes.push_back(kBecomesText(nokia->name));
    }
    if (!nokia->fields.empty())
        out.changes.push_back(kBecomesText(formatOf(nokia->kind).title));
    appendFieldsAsText(*nokia, out);
    return out;
}

}  // namespace ems::nokia
