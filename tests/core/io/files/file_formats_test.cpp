#include "core/io/files/file_formats.h"
#include "core/platform/files/files.h"
#include "tests/support/content.h"

#include <set>

namespace ems::test {
namespace {

using testing::ElementsAre;

QStringList wordsOf(const char* list) {
    return QString::fromLatin1(list).split(u' ', Qt::SkipEmptyParts);
}

Media importedSample(const QByteArray& contents) {
    Problems notes;
    return importFile({contents, {}}, {.rasterize = false}, notes).value().front();
}

/// One object of each kind.
std::vector<Media> mediaSamples() {
    const Bitmap dots = bitmapOf(3, Depth::Mono, {1, 0, 0, 0, 1, 1});
    const Bitmap others = bitmapOf(3, Depth::Mono, {0, 1, 0, 1, 0, 0});
    Problems notes;
    const Media tune = importedSample("Up:d=4,o=5,b=125:c,d,e");
    return {Picture{dots},
            Animation{{dots, others}},
            PredefinedSound{},
            PredefinedAnimation{},
            tune,
            Midi{exportContents({{&tune, 1}, "a.mid"}, notes).value()},
            importedSample("BEGIN:VCARD\nVERSION:2.1\nN:Ash\nEND:VCARD\n"),
            importedSample("BEGIN:VCALENDAR\nVERSION:1.0\nBEGIN:VEVENT\nDTSTART:20300101T100000\n"
                           "END:VEVENT\nEND:VCALENDAR\n"),
            OpaqueObject{0x40, {1, 2}},
            BinaryData{{1, 2}},
            importedSample(R"(<svg viewBox="0 0 9 9"><circle cx="4" cy="4" r="3"/></svg>)"),
            Link{}};
}

TEST(FileFormats, EachRowIsWholeAndHasItsOwnNameAndSuffixes) {
    std::set<std::string> names;
    for (const FileFormat& format : fileFormats()) {
        SCOPED_TRACE(format.name);
        EXPECT_TRUE(names.insert(format.name).second);
        EXPECT_FALSE(wordsOf(format.suffixes).isEmpty());
        for (const QString& suffix : wordsOf(format.suffixes) + wordsOf(format.reading.otherSuffixes)) {
            EXPECT_EQ(findFileFormat(suffixOf("a." + suffix.toUpper())), &format);
            EXPECT_TRUE(importSuffixes({&format.kind, 1}).contains(suffix));
        }
        EXPECT_EQ(format.reading.read == nullptr, format.kind == FileKind::OutputOnly);
        EXPECT_EQ(format.writing.write == nullptr, format.writing.accepts == nullptr);
        EXPECT_TRUE(format.reading.read || format.writing.write || format.render);
    }
    EXPECT_EQ(findFileFormat({}), nullptr);
}

TEST(FileFormats, EachKindOfObjectIsOfferedItsOwnFormatFirst) {
    std::vector<std::string> offers;
    for (const Media& media : mediaSamples()) {
        EXPECT_EQ(media.index(), offers.size());
        offers.push_back(exportSuffixes(media).join(u' ').toStdString());
    }
    EXPECT_EQ(offers.size() + 1, std::variant_size_v<Media>);
    EXPECT_TRUE(exportSuffixes(SegmentCut{}).isEmpty());
    EXPECT_THAT(offers, ElementsAre("png gif bmp wbmp xbm nol ngg nlm otb ota",
                                    "gif png bmp wbmp xbm nol ngg nlm otb ota", "wav", "",
                                    "imy rtttl rtx mid midi wav ota ott", "mid midi imy rtttl rtx wav", "vcf",
                                    "vcs ics", "bin", "bin", "svg wvg png gif", ""));
    EXPECT_EQ(renderSuffixes().join(u' '), "png gif wav html pdf");
}

bool hasContentTest(FileReader* reader) {
    return std::ranges::any_of(fileFormats(), [reader](const FileFormat& format) {
        return format.reading.read == reader && (format.reading.heuristic || format.reading.signature);
    });
}

void expectReadBack(const FileFormat& format, const Media& media, const InputFile& file) {
    EXPECT_EQ(detectFileFormat(file).reading.read, format.reading.read);
    // An OTA bitmap has no signature.
    if (hasContentTest(format.reading.read) && format.kind != FileKind::Nokia) {
        EXPECT_EQ(detectFileFormat({file.contents, "a.png"}).reading.read, format.reading.read);
    }
    Problems notes;
    const auto back = importFile(file, {.rasterize = false}, notes);
    ASSERT_TRUE(back) << toEnglish(describe(back.error()));
    EXPECT_TRUE(format.writing.accepts(back->front()));
    if (!framesOf(media).empty()) {
        EXPECT_EQ(framesOf(back->front()).front(), framesOf(media).front());
    }
    if (format.kind == FileKind::Card) {
        EXPECT_THAT(*back, ElementsAre(media));
    }
}

TEST(FileFormats, WhatARowWritesIsDetectedAndReadBack) {
    std::set<const FileFormat*> written;
    for (const Media& media : mediaSamples()) {
        for (const QString& suffix : exportSuffixes(media)) {
            SCOPED_TRACE(toEnglish(describe(media)) + " as " + suffix.toStdString());
            const FileFormat* format = findFileFormat(suffix);
            Problems notes;
            const Bytes contents = exportContents({{&media, 1}, "a." + suffix}, notes).value();
            EXPECT_FALSE(contents.empty());
            written.insert(format);
            if (format->reading.read)
                expectReadBack(*format, media, {toByteArray(contents), "a." + suffix});
        }
    }
    for (const FileFormat& format : fileFormats())
        EXPECT_EQ(written.contains(&format), format.writing.write != nullptr) << format.name;
}

TEST(FileFormats, ARowRefusesWhatItDoesNotAccept) {
    for (const Media& media : mediaSamples())
        for (const FileFormat& format : fileFormats())
            if (Problems notes; !format.writing.write || !format.writing.accepts(media)) {
                EXPECT_EQ(
                    exportContents({{&media, 1}, "a." + wordsOf(format.suffixes).front()}, notes).error().id,
                    "cannot-export");
            }
}

TEST(FileFormats, EachReaderNamesTheFileThatItCannotRead) {
    for (const FileFormat& format : fileFormats()) {
        const QString path = "a." + wordsOf(format.suffixes).front();
        Problems notes;
        const auto objects = importFile({{}, path}, {.rasterize = false}, notes);
        ASSERT_FALSE(objects) << format.name;
        EXPECT_EQ(objects.error().place.file, path.toStdString());
    }
}

}  // namespace
}  // namespace ems::test
