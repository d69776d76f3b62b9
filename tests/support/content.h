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
             << english(nameOf(style.size)()) << ' ' << english(nameOf(style.align)()) << ' '
             << english(nameOf(style.color)()) << " on " << english(nameOf(style.background)());
}

inline void PrintTo(const Object& object, std::ostream* out) {
    *out << english(describe(object.media)) << (object.prompt ? ", prompt" : "")
         << (object.forward ? "" : ", not forwarded") << (object.damaged ? ", damaged" : "");
}

}  // namespace ems

namespace ems::test {

constexpr TextStyle kBold{.bold = true};
constexpr TextStyle kItalic{.italic = true};

inline Item text(std::u16string characters, TextStyle style = {}) {
    return TextRun{std::move(characters), style};
}

inline Item object(Media media, Coding coding = Coding::Auto) {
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

inline Options under(std::string_view profile) {
    return {.profile = findProfile(profile)};
}

inline std::vector<std::string> idsOf(std::span<const Problem> problems) {
    std::vector<std::string> ids;
    ids.reserve(problems.size());
    for (const Problem& problem : problems)
        ids.emplace_back(problem.id);
    return ids;
}

/// One line for each, as the user reads it.
inline std::string wordsOf(std::span<const Problem> problems) {
    std::string words;
    for (const Problem& problem : problems)
        words += english(describe(problem)) + '\n';
    return words;
}

/// Such as "cut-short@24 trailing-octets@96": each problem with its bit.
inline std::string bitsOf(std::span<const Problem> problems) {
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
