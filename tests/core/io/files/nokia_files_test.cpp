#include "tests/core/io/files/nokia_samples.h"
#include "tests/support/content.h"
#include "tests/support/files.h"
#include "tests/support/random_message.h"

#include <set>

namespace ems::test {
namespace {

Bytes nokiaSample(const std::string& name) {
    return toBytes(asBytes(contentsOf(sharedPath("corpus/files/" + name))));
}

/// What importing says, or "read".
std::string nokiaVerdict(ByteSpan contents, const char* suffix) {
    Problems notes;
    const auto file = importNokiaFile(contents, QString::fromLatin1(suffix), notes);
    if (!file)
        notes = {file.error()};
    return notes.empty() ? "read" : std::string(notes[0].id) + ' ' + std::to_string(*notes[0].place.offset);
}

TEST(NokiaFiles, TheCorpusLogoIsTheSameInEachFormat) {
    SKIP_WITHOUT_CORPUS();
    const Bytes otb = nokiaSample("pictures/gnokii-derived.otb");
    const Media logo = Picture{unpackPixels(ByteSpan(otb).subspan(4), 72, 14, Depth::Mono)};
    for (const auto& [name, nokia] : std::vector<std::pair<std::string, std::optional<NokiaMessageInfo>>>{
             {"gnokii.nol", NokiaMessageInfo{.kind = NokiaKind::OperatorLogo, .mcc = "230", .mnc = "01"}},
             {"gnokii-derived.ngg", NokiaMessageInfo{.kind = NokiaKind::CliIcon}},
             {"gnokii-derived.nlm", NokiaMessageInfo{.kind = NokiaKind::CliIcon}},
             {"gnokii-derived.otb", std::nullopt}}) {
        SCOPED_TRACE(name);
        Bytes contents = nokiaSample("pictures/" + name);
        const QString suffix = QString::fromStdString(name).right(3);
        EXPECT_EQ(isNokiaFile({toByteArray(contents), {}}), nokia.has_value());
        Problems notes;
        const NokiaFile file = importNokiaFile(contents, suffix, notes).value();
        EXPECT_EQ(file.media, logo);
        EXPECT_EQ(file.nokia, nokia);
        // Byte 18 of a .nol file has no known meaning.
        if (suffix == u"nol")
            contents[18] = 0;
        EXPECT_EQ(exportNokiaFile(file, suffix, notes).value(), contents);
        EXPECT_EQ(problemTextOf(notes), "");
    }
    EXPECT_EQ(nokiaVerdict(nokiaSample("pictures/gnokii2.nol"), "nol"), "nokia-file-network 6");
}

TEST(NokiaFiles, TheCorpusPictureAndToneImport) {
    SKIP_WITHOUT_CORPUS();
    Problems notes;
    const Bytes aliens = nokiaSample("pictures/aliens.nlm");
    const NokiaFile picture = importNokiaFile(aliens, QStringLiteral("nlm"), notes).value();
    EXPECT_EQ(picture.media, Media(Picture{unpackPixels(ByteSpan(aliens).subspan(10), 72, 28, Depth::Mono)}));
    EXPECT_EQ(picture.nokia, NokiaMessageInfo{.kind = NokiaKind::PictureMessage});

    const Bytes ota = nokiaSample("rtttl/test.ota");
    EXPECT_TRUE(isNokiaFile({toByteArray(ota), {}}));
    const NokiaFile tone = importNokiaFile(ota, QStringLiteral("ota"), notes).value();
    EXPECT_THAT(std::get<Melody>(tone.media).imelody,
                testing::HasSubstr("BEAT:160\r\nMELODY:e2f2g2e4e3e2e1e0r2#g0\r\n"));
    const Bytes again = exportNokiaFile(tone, QStringLiteral("ota"), notes).value();
    EXPECT_EQ(toHex(again).substr(0, 20), toHex(ota).substr(0, 20));
    EXPECT_EQ(importNokiaFile(again, QStringLiteral("ota"), notes)->media, tone.media);
    EXPECT_EQ(problemTextOf(notes), "");
}

TEST(NokiaFiles, RowsArePaddedOnlyWhereTheFormatDoesSo) {
    const NokiaFile file{Picture{bitmapOf(3, Depth::Mono, {1, 0, 0, 0, 1, 0, 0, 0, 1})}, {}};
    Problems notes;
    EXPECT_EQ(exportNokiaFile(file, QStringLiteral("nlm"), notes).value(),
              hex("4E4C4D20 01 03 00 03 03 01 804020"));
    EXPECT_EQ(exportNokiaFile(file, QStringLiteral("ota"), notes).value(), hex("00030301 8880"));
    EXPECT_EQ(importNokiaFile(hex("00030301 804020"), QStringLiteral("otb"), notes)->media, file.media);
    EXPECT_EQ(problemTextOf(notes), "");
}

TEST(NokiaFiles, ExportSaysWhatIsLost) {
    const Bitmap gray(2, 2, Depth::Gray);
    Problems notes;
    ASSERT_TRUE(exportNokiaFile({Animation{{gray, gray}}, NokiaMessageInfo{.mcc = "244"}},
                                QStringLiteral("ngg"), notes));
    EXPECT_THAT(problemTextOf(notes),
                testing::ContainsRegex("greys.*\n.*frames after the first.*\n.*network"));
    EXPECT_TRUE(nokiaSuffixes(VCard{}).isEmpty());
    EXPECT_EQ(nokiaSuffixes(Melody{}).join(u' ').toStdString(), "ota ott");
}

TEST(NokiaFiles, FaultsHaveTheirOffset) {
    const std::string ngg = "4E474700 0100 0200 0100 0100 0100 0000";
    EXPECT_EQ(nokiaVerdict(hex(ngg + "3031"), "png"), "read");
    EXPECT_EQ(nokiaVerdict(hex(ngg + "3031 0A"), "ngg"), "nokia-file-tail 18");
    EXPECT_EQ(nokiaVerdict(hex(ngg + "30"), "ngg"), "nokia-file-short 17");
    EXPECT_EQ(nokiaVerdict(hex(ngg + "3032"), "ngg"), "nokia-file-pixel 17");
    EXPECT_EQ(nokiaVerdict(hex("4E474700 0100 FFFF FFFF 0100 0100 0000"), "ngg"), "nokia-file-size 6");
    EXPECT_EQ(nokiaVerdict(hex("4E4C4D20 01 00 FF 01 01 01"), "nlm"), "too-many-frames 6");
    EXPECT_EQ(nokiaVerdict({}, "nol"), "nokia-file-signature 0");
    EXPECT_EQ(nokiaVerdict(hex("00030301 88"), "otb"), "cut-short 4");
    EXPECT_EQ(nokiaVerdict(hex("024A3A"), "ota"), "cut-short 2");
    EXPECT_FALSE(isNokiaFile({"NLM 2:d=4:c", "a.rtttl"}));
}

TEST(NokiaFiles, RandomPicturesComeBackAndDamageIsPlaced) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        RandomGenerator generator(seed);
        const Media picture =
            Picture{generator.bitmap(generator.between(1, 80), generator.between(1, 9), Depth::Mono)};
        const QString suffix = nokiaSuffixes(picture)[generator.between(0, 4)];
        Problems notes;
        Bytes contents = exportNokiaFile({picture, {}}, suffix, notes).value();
        ASSERT_EQ(importNokiaFile(contents, suffix, notes).value().media, picture) << seed;
        contents[generator.below(std::min<std::size_t>(contents.size(), 22))] = octet(generator.below(256));
        contents.resize(contents.size() - generator.below(3));
        if (const auto file = importNokiaFile(contents, suffix, notes); !file) {
            EXPECT_LE(file.error().place.offset.value(), contents.size()) << seed;
        }
    }
}

}  // namespace
}  // namespace ems::test
