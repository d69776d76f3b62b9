#include "core/content/melody/imelody.h"
#include "core/content/melody/performance.h"
#include "core/io/files/sound_files.h"
#include "core/io/json/document.h"
#include "core/media/audio/synthesis/wav.h"
#include "core/platform/files/files.h"
#include "core/sms/planner/cost.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/support/files.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace ems {
namespace {

using testing::HasSubstr;

class SoundFiles : public testing::Test {
protected:
    Media imported(const QByteArray& contents, const char* name, const ImportOptions& options = {}) {
        const auto all = importFile({contents, QLatin1String(name)}, options, notes);
        EXPECT_TRUE(all) << toEnglish(describe(all.error()));
        return all ? all->front() : Media{};
    }

    Media imported(const std::filesystem::path& path) {
        return imported(QByteArray::fromStdString(test::contentsOf(path)), path.c_str());
    }

    Result<void> save(const Media& media, const char* name) {
        return exportFile({{&media, 1}, folder.filePath(QLatin1String(name))}, notes);
    }

    QString saved(const Media& media, const char* name) {
        EXPECT_TRUE(save(media, name)) << name;
        return folder.filePath(QLatin1String(name));
    }

    QTemporaryDir folder;
    Problems notes;
};

std::vector<std::filesystem::path> corpusSounds(std::initializer_list<const char*> kinds) {
    std::vector<std::filesystem::path> all;
    for (const char* kind : kinds)
        for (const auto& path : test::filesIn(test::sharedPath("corpus/files") / kind))
            if (path.extension() != ".ota" && path.filename() != "star.rtttl")
                all.push_back(path);
    return all;
}

Melody melodyWith(const std::string& lines) {
    return {"BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\n" + lines + "\r\nEND:IMELODY\r\n"};
}

/// The start in milliseconds and the key of each note, from the first note on.
std::vector<std::pair<std::int64_t, int>> onsetsOf(const Media& sound) {
    const auto performance =
        melody::perform(melody::readIMelody(std::get<Melody>(sound).imelody).value(), 4).value();
    std::vector<std::pair<std::int64_t, int>> onsets;
    std::optional<melody::PerformanceTime> first;
    for (const melody::PerformanceEvent& event : performance.events) {
        if (const auto* tone = std::get_if<melody::Tone>(&event.content); tone && tone->volume > 0) {
            first = first.value_or(event.start);
            onsets.emplace_back(((event.start - *first).count() + 2) / 1000, tone->key);
        }
    }
    return onsets;
}

/// "tick channel key velocity" for each note-on and note-off that midicsv finds, sorted.
QStringList midicsvNotes(const QString& path) {
    QProcess midicsv;
    midicsv.start(QStringLiteral("midicsv"), {path});
    EXPECT_TRUE(midicsv.waitForFinished() && midicsv.exitCode() == 0);
    EXPECT_EQ(midicsv.readAllStandardError().toStdString(), "");
    QStringList found;
    for (const QString& line : QString::fromLatin1(midicsv.readAllStandardOutput()).split(u'\n'))
        if (const QStringList cell = line.split(QStringLiteral(", ")); cell.value(2).startsWith(u"Note_o"))
            found << QStringList{cell[1], cell[3], cell[4],
                                 cell[2] == u"Note_on_c" ? cell[5] : QStringLiteral("0")}
                         .join(u' ');
    found.sort();
    return found;
}

TEST_F(SoundFiles, TheContentsTellTheKindBeforeTheNameDoes) {
    const auto kind = [](const QByteArray& contents, const char* name) {
        return detectFileFormat({contents, QLatin1String(name)}).kind;
    };
    EXPECT_EQ(kind("MThd", "a.imy"), FileKind::Midi);
    EXPECT_EQ(kind("\xEF\xBB\xBF\r\nbegin:imelody", "a.mid"), FileKind::Melody);
    EXPECT_EQ(kind("BEAT:90\rMELODY:c2", "-"), FileKind::Melody);
    EXPECT_EQ(kind("BMW: d=4, o=5, b=90 :c", "a.txt"), FileKind::Melody);
    EXPECT_EQ(kind("BEGIN:VCARD\nMELODY:c2", "a.txt"), FileKind::Card);
    EXPECT_EQ(kind("", "a.ICS"), FileKind::Card);
    EXPECT_EQ(kind("damaged", "a.MID"), FileKind::Midi);
    EXPECT_EQ(kind(QByteArray("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16), "a.mid"), FileKind::Picture);
    EXPECT_EQ(kind("anything", "a.txt"), FileKind::Picture);
}

TEST_F(SoundFiles, EveryCardOfAFileGoesInAndOut) {
    const QByteArray two =
        "BEGIN:VCARD\nVERSION:3.0\nN:Ash\nEND:VCARD\nBEGIN:VCARD\nVERSION:3.0\nN:Elm\nEND:VCARD\n";
    const QString path = folder.filePath(QStringLiteral("a.vcf"));
    ASSERT_TRUE(exportFile({importFile({two, "-"}, {}, notes).value(), path}, notes));
    EXPECT_THAT(readFile(path)->toStdString(), testing::AllOf(HasSubstr("N:Ash"), HasSubstr("N:Elm")));
}

TEST_F(SoundFiles, MelodiesBecomeTheShortestIMelody) {
    EXPECT_EQ(imported("BEAT:120\nVOLUME:V7\nMELODY:*4c2 *4d2", "a.imy"), Media(melodyWith("MELODY:c2d2")));
    EXPECT_EQ(imported("Melody:d=8,o=5,b=90:a,4p", "a.txt"),
              Media(melodyWith("NAME:Melody\r\nBEAT:90\r\nMELODY:a3r2")));
    EXPECT_EQ(imported("BEGIN:EMELODY\nMELODY:aA\nEND:EMELODY", "a.imy"), Media(melodyWith("MELODY:a3a2")));
    const std::u16string_view wide = u"\uFEFFÉté:d=4,o=5,b=120:a";
    EXPECT_EQ(imported({reinterpret_cast<const char*>(wide.data()), 2 * std::ssize(wide)}, "a"),
              Media(melodyWith("NAME:Été\r\nMELODY:a2")));
}

TEST_F(SoundFiles, EveryCorpusFileTravelsAndPlays) {
    SKIP_WITHOUT_CORPUS();
    const auto paths = corpusSounds({"imelody", "rtttl", "midi"});
    EXPECT_EQ(paths.size(), 28U);
    for (const auto& path : paths) {
        const Content content{Object{imported(path)}};
        const DecodedMessage received = readBack(planMessage({.content = content}));
        ASSERT_EQ(received.message.content, content) << path;
        const Bytes wav = audio::renderWav({&objectsOf(content).front().object->media, 1}, notes).value();
        EXPECT_GT(std::count_if(wav.begin(), wav.end(), std::identity{}), 10'000) << path;
    }
}

TEST_F(SoundFiles, AMalformedTuneGetsItsPlace) {
    SKIP_WITHOUT_CORPUS();
    const QString path = QString::fromStdString(test::sharedPath("corpus/files/rtttl/star.rtttl"));
    ASSERT_TRUE(importFile({readFile(path).value(), path}, {}, notes));
    EXPECT_THAT(toEnglish(describe(notes.at(0))),
                HasSubstr("star.rtttl, line 1, column 37: warning: This part is left out. Expected"));
}

TEST_F(SoundFiles, MelodiesKeepTheirNotesThroughEachFormat) {
    SKIP_WITHOUT_CORPUS();
    for (const auto& path : corpusSounds({"imelody", "rtttl"})) {
        const Media sound = imported(path);
        for (const char* name : {"a.imy", "a.mid", "a.rtx"}) {
            notes.clear();
            const Media back =
                imported(readFile(saved(sound, name)).value(), name, {.convertTo = FileKind::Melody});
            if (std::ranges::count(notes, Severity::Warning, &Problem::severity) == 0 ||
                name == std::string("a.mid")) {
                EXPECT_EQ(onsetsOf(back), onsetsOf(sound)) << path << name;
            }
        }
    }
}

TEST_F(SoundFiles, MidicsvFindsTheSameNotes) {
    if (QStandardPaths::findExecutable(QStringLiteral("midicsv")).isEmpty())
        GTEST_SKIP() << "midicsv is not installed";
    EXPECT_EQ(midicsvNotes(saved(Melody{"STYLE:S1\nMELODY:a2r3V15*5c3."}, "a.mid")).join(u',').toStdString(),
              "0 0 81 87,144 0 84 127,216 0 84 0,96 0 81 0");
    SKIP_WITHOUT_CORPUS();
    for (const auto& path : corpusSounds({"midi"})) {
        const QStringList original = midicsvNotes(QString::fromStdString(path));
        EXPECT_FALSE(original.empty());
        EXPECT_TRUE(midicsvNotes(saved(imported(path), "a.mid")) == original) << path;
    }
}

TEST_F(SoundFiles, SoundsFitWhatTheyAreGiven) {
    SKIP_WITHOUT_CORPUS();
    const auto count = [](const Media& media) { return costOf({media}, {}).value().segments; };
    for (const char* name : {"midi/sp-fun-toy.mid", "imelody/jcontrol-badinerie.imy"}) {
        const Media sound = imported(test::sharedPath("corpus/files") / name);
        for (const int segments : {1, 3}) {
            notes.clear();
            EXPECT_EQ(count(fitSound(sound, segments, count, notes).value()), segments) << name;
            EXPECT_EQ(notes.at(0).severity, Severity::Warning);
        }
        EXPECT_EQ(fitSound(sound, 255, count, notes), sound);
    }
}

TEST_F(SoundFiles, AnUnreadableMelodyIsSavedAsItCame) {
    EXPECT_EQ(readFile(saved(Melody{"MELODY:x"}, "a.imy")), "MELODY:x");
    EXPECT_EQ(save(Melody{"MELODY:x"}, "a.mid").error().id, "imelody-syntax");
    EXPECT_EQ(save(Midi{}, "a.png").error().id, "cannot-export");
}

TEST_F(SoundFiles, ADocumentConvertsAFileToTheTypeOfItsItem) {
    const QTemporaryDir beside;
    ASSERT_TRUE(writeFile(beside.filePath("a.rtttl"), asBytes(std::string_view("a:d=4,o=5,b=120:a"))));
    const ParsedDocument document =
        readDocument(R"({"content": [{"type": "midi", "file": "a.rtttl"}]})", beside.path());
    ASSERT_FALSE(hasError(document.problems));
    EXPECT_TRUE(asText(std::get<Midi>(std::get<Object>(document.message.content.at(0)).media).file)
                    .starts_with("MThd"));
}

}  // namespace
}  // namespace ems
