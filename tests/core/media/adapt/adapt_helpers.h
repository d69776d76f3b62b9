#pragma once

#include "core/io/json/document.h"
#include "core/media/adapt/adapt.h"
#include "core/sms/planner/plan.h"
#include "tests/support/content.h"
#include "tests/support/files.h"

namespace ems::test {

inline Message documentAt(const std::filesystem::path& path) {
    const ParsedDocument document = readDocument(contentsOf(path), std::nullopt);
    EXPECT_EQ(problemTextOf(document.problems), "");
    return document.message;
}

inline Message greetingCard() {
    return documentAt(sourcePath("tests/cases/content/card.ems.json"));
}

inline Message targeted(Message message, std::string_view profile, std::optional<int> budget = {}) {
    message.options.profile = findProfile(profile);
    message.options.budget = budget;
    return message;
}

inline Adaptation adapted(const Content& content, std::string_view profile, std::optional<int> budget = {}) {
    return adaptMessage(targeted({.content = content}, profile, budget));
}

inline std::size_t segmentsIn(const Adaptation& result) {
    return planMessage(result.message).segments.size();
}

inline std::vector<std::string> rowsOf(const Bitmap& bitmap) {
    std::vector<std::string> rows(bitmap.height());
    for (int y = 0; y < bitmap.height(); ++y)
        for (int x = 0; x < bitmap.width(); ++x)
            rows[y] += bitmap.at(x, y) != 0 ? '#' : '.';
    return rows;
}

inline const Bitmap& pictureOf(const AdaptedObject& object) {
    return mediaIf<Picture>(object.result.at(0))->bitmap;
}

/// Smooth colours with fine detail, as in a photo.
inline QImage photoOf(int side, int seed = 1) {
    QImage image(side, side, QImage::Format_RGB32);
    const auto wave = [side, seed](int at, double turns) {
        return static_cast<int>(60 * std::sin(at * (turns + seed) / side));
    };
    for (int y = 0; y < side; ++y)
        for (int x = 0; x < side; ++x)
            image.setPixel(x, y,
                           qRgb(128 + wave(x, 9) + wave(y, 31), 128 + wave(x + y, 13) + wave(x, 47),
                                128 + wave(y, 7) + wave(x - y, 23)));
    return image;
}

}  // namespace ems::test
