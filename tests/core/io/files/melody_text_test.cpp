#include "core/content/melody/imelody_formatter.h"
#include "core/io/files/melody_text.h"

#include <gmock/gmock.h>

namespace ems {
namespace {

/// The notes and the ids of the problems, or the id of the error.
std::string pastedAsNotes(const QString& text) {
    Problems notes;
    const auto pasted = readPastedMelody(text, notes);
    if (!pasted)
        return std::string(pasted.error().id);
    std::string result = melody::formatMelodyLine(pasted->tune).substr(melody::kMelodyName.size());
    for (const Problem& note : notes)
        result.append(" ").append(note.id);
    return result;
}

// RTTTL's a5 and iMelody's *4a are both 880 Hz.
TEST(PastedMelody, ReadsAsItIsCopiedFromFilesAndWebPages) {
    for (const char* text :
         {"Tune:d=4,o=5,b=90:a,8c6,2p", "\r\n  Tune : d=4, o=5, b=90 :\r\n a, 8c6,\r\n 2p\r\n",
          "\uFEFFTune:d=4,o=5,b=90:\u00A0a,\u00A08c6,\u00A02p", "Tune::a5,8c6,2p", "4a5, 8c6, 2p", "a2*5c3r1",
          " a2*5c3\n r1\n", "MELODY:a2*5c3r1",
          "BEGIN:IMELODY\nVERSION:1.2\nFORMAT:CLASS1.0\nMELODY:a2*5c3r1\nEND:IMELODY"})
        EXPECT_EQ(pastedAsNotes(QString::fromUtf8(text)), "a2*5c3r1") << text;
}

TEST(PastedMelody, KeepsTheRestAfterOneSlip) {
    EXPECT_EQ(pastedAsNotes("Tune:d=4,o=5,b=90:a,8x,b"), "a2b2 rtttl-syntax");
}

TEST(PastedMelody, RefusesWordsAndTooMuch) {
    for (const char* text :
         {"", " \n", "hello", "a cab, a bed", "c2 and more", "std::vector", "0001000081000005E8329BFD06"})
        EXPECT_EQ(pastedAsNotes(text), "paste-no-melody") << text;
    EXPECT_EQ(pastedAsNotes(QString("c2").repeated(50'001)), "paste-too-long");
    EXPECT_EQ(pastedAsNotes('(' + QString("c2").repeated(1000) + "@101)"), "paste-too-long");
}

}  // namespace
}  // namespace ems
