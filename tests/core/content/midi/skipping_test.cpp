// One slip does not refuse the rest of an imported MIDI file.
#include "core/content/midi/check.h"
#include "core/content/midi/notes.h"
#include "core/content/midi/reduce.h"
#include "core/content/midi/smf.h"
#include "tests/support/content.h"
#include "tests/support/files.h"

namespace ems::test {
namespace {

Bytes fileWithTrack(std::string_view events) {
    Bytes file = hex("4D546864 00000006 0000 0001 0060 4D54726B 000000");
    file.push_back(octet(hex(events).size()));
    append(file, hex(events));
    return file;
}

/// The keys of the notes in the repaired file.
std::vector<int> keysAfterImport(const Bytes& file, std::string_view warning) {
    Problems notes;
    const auto repaired = midi::reduceFile(file, notes);
    if (!repaired)
        return {};
    EXPECT_THAT(idsOf(notes), testing::Contains(warning));
    EXPECT_FALSE(hasError(notes));
    EXPECT_TRUE(hasError(midi::check(file)));
    std::vector<int> keys;
    for (const midi::MidiNote& note : midi::extractNotes(midi::readSong(*repaired).value()))
        keys.push_back(note.key);
    return keys;
}

TEST(MidiSkipping, PassesOverSystemMessages) {
    const Bytes file = fileWithTrack("00FA 00903C40 30F8 303C00 00F21020 00F301 003E40 603E00 00FE 00FF2F00");
    EXPECT_THAT(keysAfterImport(file, "midi-syntax"), testing::ElementsAre(0x3C, 0x3E));
}

TEST(MidiSkipping, KeepsTheNotesBeforeACut) {
    const Bytes whole = fileWithTrack("00903C40 603C00 003E40 603E00 00FF2F00");
    for (std::size_t missing = 1; missing <= 4; ++missing)
        EXPECT_THAT(keysAfterImport(toBytes(ByteSpan(whole).first(whole.size() - missing)), "midi-cut-short"),
                    testing::ElementsAre(0x3C, 0x3E));
    EXPECT_THAT(keysAfterImport(toBytes(ByteSpan(whole).first(24)), ""), testing::IsEmpty());
}

}  // namespace
}  // namespace ems::test
