// One slip does not refuse the rest of an imported melody.
#include "core/content/melody/emelody.h"
#include "core/content/melody/imelody.h"
#include "core/content/melody/rtttl.h"
#include "tests/support/content.h"

namespace ems::test {
namespace {

/// The notes, and the column of each warning.
std::string keptOf(const Result<melody::Tune>& tune, const Problems& notes) {
    if (!tune)
        return "error " + std::string(tune.error().id);
    std::string text = melody::writeIMelodyLossless(*tune);
    text = text.substr(text.find("\nMELODY:") + 8);
    text.resize(text.find('\r'));
    for (const Problem& note : notes)
        if (note.severity == Severity::Warning)
            text.append(" @").append(std::to_string(note.place.column.value_or(0)));
    return text;
}

std::string keptOfIMelody(std::string_view text) {
    Problems notes;
    const auto tune = melody::readIMelody(text, notes, {}, OnFault::Skip);
    return keptOf(tune, notes);
}

std::string keptOfRtttl(std::string_view text) {
    Problems notes;
    const auto tune = melody::readRtttl(text, notes);
    return keptOf(tune, notes);
}

TEST(MelodySkipping, GivesTheNotesAroundASlip) {
    EXPECT_EQ(keptOfIMelody("MELODY:c3xyz9d3e"), "c3d3 @10 @17");
    EXPECT_EQ(keptOfIMelody("MELODY:(c3x3d3@2)e3"), "(c3d3@2)e3 @11");
    EXPECT_EQ(keptOfIMelody("MELODY:(c3d3)e3"), "c3d3e3 @13");
    EXPECT_EQ(keptOfIMelody("BEAT:fast\nMELODY:c3"), "c3 @6");
    EXPECT_EQ(keptOfRtttl("a:d=7,o=5,b=120:c,x,3d,e,f"), "c2e2f2 @5 @19 @21");
    Problems notes;
    const auto tune = melody::readEMelody("BEGIN:EMELODY\nMELODY:cd?e\nEND:EMELODY\n", notes);
    EXPECT_EQ(keptOf(tune, notes), "c3d3e3 @10");
}

TEST(MelodySkipping, RefusesTextThatIsMostlyFaults) {
    EXPECT_EQ(keptOfRtttl("Note::to, whom, it, may, concern"), "error rtttl-syntax");
    EXPECT_EQ(keptOfIMelody("MELODY:c3" + repeated("?", 300)), "error imelody-syntax");
}

}  // namespace
}  // namespace ems::test
