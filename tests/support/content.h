// Short ways to write content and to look at problems.
#pragma once

#include "core/base/text/unicode.h"
#include "core/content/bitmap/packing.h"
#include "core/sms/message/message.h"

#include <gmock/gmock.h>

#include <ostream>

namespace ems {

inline void PrintTo(const TextRun& run, std::ostream* out) {
    const TextStyle& style = run.style;
    *out << '"' << toUtf8(run.text) << '"';
    if (!style.isPlain())
        *out << " style " << style.bold << style.italic << style.underline << style.strikethrough << ' '
             << toEnglish(nameOf(style.size)()) << ' ' << toEnglish(nameOf(style.align)()) << ' '
             << toEnglish(nameOf(style.color)()) << " on " << toEnglish(nameOf(style.background)());
}

inline void PrintTo(const Object& object, std::ostream* out) {
    *out << toEnglish(describe(object.media)) << (object.prompt ? ", prompt" : "")
         << (object.forward ? "" : ", not forwarded") << (object.damaged ? ", damaged" : "");
}

}  // namespace ems

namespace ems::test {

constexpr TextStyle kBold{.bold = true};
constexpr TextStyle kItalic{.italic = true};

inline ContentItem text(std::u16string characters, TextStyle style = {}) {
    return TextRun{std::move(characters), style};
}

inline ContentItem object(Media media, CodingPreference coding = CodingPreference::Auto) {
    return Object{.media = std::move(media), .coding = coding};
}

inline Bitmap bitmapOf(int width, Depth depth, std::initializer_list<Pixel> pixels) {
    Bitmap bitmap(width, static_cast<int>(pixels.size()) / width, depth);
    for (int index = 0; const Pixel pixel : pixels) {
        bitmap.set(index % width, index / width, pixel);
        ++index;
    }
    return bitmap;
}

inline EncodingOptions optionsFor(std::string_view profile) {
    return {.profile = findProfile(profile)};
}

inline std::vector<std::string> idsOf(std::span<const Problem> problems) {
    std::vector<std::string> ids;
    ids.reserve(problems.size());
    for (const Problem& problem : problems)
        ids.emplace_back(problem.id);
    return ids;
}

/// One line for each problem, as it is shown to the user.
inline std::string problemTextOf(std::span<const Problem> problems) {
    std::string description;
    for (const Problem& problem : problems)
        description += toEnglish(describe(problem)) + '\n';
    return description;
}

/// Such as "cut-short@24 trailing-octets@96": each problem with its bit.
inline std::string problemBitsOf(std::span<const Problem> problems) {
    std::string all;
    for (const Problem& problem : problems) {
        all.append(all.empty() ? "" : " ").append(problem.id);
        if (problem.place.bits)
            all.append("@").append(std::to_string(problem.place.bits->bit));
    }
    return all;
}

inline std::string repeated(std::string_view part, std::size_t count) {
    std::string all;
    while (count-- > 0)
        all += part;
    return all;
}

}  // namespace ems::test
