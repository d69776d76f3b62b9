// libGammu reads our Nokia messages.
#include "core/sms/nokia/song.h"
#include "tests/core/sms/nokia/nokia_round_trip.h"
#include "tests/support/random_message.h"

#ifdef EMS_HAVE_GAMMU
#include <gammu.h>
#endif

namespace ems::test {
namespace {

#ifdef EMS_HAVE_GAMMU

/// What libGammu makes of a message.
class GammuReading {
public:
    GammuReading(const Content& content, const NokiaMessageInfo& given) {
        const auto parts = std::make_unique<GSM_MultiSMSMessage>();
        const Plan plan = planMessage({{.head = {.address = parseAddress("+15555550100")}, .nokia = given},
                                       {findProfile("nokia")},
                                       content});
        EXPECT_FALSE(plan.segments.empty()) << problemTextOf(plan.problems);
        for (const Segment& segment : plan.segments) {
            const Bytes& pdu = segment.pdu;
            std::size_t used = 0;
            EXPECT_EQ(GSM_DecodePDUFrame(GSM_GetGlobalDebug(), &parts->SMS[parts->Number++], pdu.data(),
                                         pdu.size(), &used, TRUE),
                      ERR_NONE);
        }
        EXPECT_TRUE(GSM_DecodeMultiPartSMS(GSM_GetGlobalDebug(), m_info.get(), parts.get(), FALSE));
    }
    GammuReading(const GammuReading&) = delete;
    GammuReading& operator=(const GammuReading&) = delete;
    ~GammuReading() { GSM_FreeMultiPartSMSInfo(m_info.get()); }

    const GSM_MultiPartSMSEntry* operator->() const { return &m_info->Entries[0]; }

    Bitmap pixels() const {
        GSM_Bitmap* theirs = &(*this)->Bitmap->Bitmap[0];
        Bitmap ours(static_cast<int>(theirs->BitmapWidth), static_cast<int>(theirs->BitmapHeight),
                    Depth::Mono);
        for (int y = 0; y < ours.height(); ++y)
            for (int x = 0; x < ours.width(); ++x)
                ours.set(x, y, GSM_IsPointBitmap(theirs, x, y) ? 1 : 0);
        return ours;
    }

private:
    std::unique_ptr<GSM_MultiPartSMSInfo> m_info = std::make_unique<GSM_MultiPartSMSInfo>();
};

std::u16string fromGammu(const unsigned char* ucs2) {
    return TextCodec(Alphabet::Ucs2).decode({ucs2, 2 * UnicodeLength(ucs2)});
}

TEST(GammuSmart, ItReadsOurLogosAndIcons) {
    for (unsigned seed = 0; seed < 10; ++seed) {
        RandomGenerator generator(seed);
        const Bitmap bitmap = generator.bitmap(72, 14, Depth::Mono);
        const GammuReading logo({object(Picture{bitmap})},
                                {.kind = NokiaKind::OperatorLogo, .mcc = "244", .mnc = "05"});
        ASSERT_EQ(logo->ID, SMS_NokiaOperatorLogo);
        EXPECT_STREQ(logo->Bitmap->Bitmap[0].NetworkCode, "244 05");
        EXPECT_EQ(logo.pixels(), bitmap) << seed;
    }
    const Bitmap bitmap = RandomGenerator(0).bitmap(72, 14, Depth::Mono);
    const GammuReading icon({object(Picture{bitmap})}, {.kind = NokiaKind::CliIcon});
    ASSERT_EQ(icon->ID, SMS_NokiaCallerLogo);
    EXPECT_EQ(icon.pixels(), bitmap);
}

// This is why an icon goes without its version octet unless the full header is asked for.
TEST(GammuSmart, ItMisreadsAnIconWithTheVersionOctet) {
    const Bitmap bitmap = RandomGenerator(0).bitmap(72, 14, Depth::Mono);
    const GammuReading icon({object(Picture{bitmap})},
                            {.kind = NokiaKind::CliIcon, .header = NokiaLogoHeader::Full});
    ASSERT_EQ(icon->ID, SMS_NokiaCallerLogo);
    EXPECT_NE(icon.pixels(), bitmap);
}

TEST(GammuSmart, ItReadsOurPictureMessages) {
    for (const std::u16string words : {u"", u"Hello", u"Привет"}) {
        for (const bool textFirst : {true, false}) {
            const Bitmap bitmap =
                RandomGenerator(static_cast<unsigned>(words.size())).bitmap(72, 28, Depth::Mono);
            Content content{object(Picture{bitmap})};
            content.insert(textFirst ? content.begin() : content.end(), text(words));
            const GammuReading read(content, {});
            ASSERT_EQ(read->ID, SMS_NokiaPictureImageLong);
            EXPECT_EQ(read.pixels(), bitmap);
            EXPECT_EQ(toUtf8(fromGammu(read->Bitmap->Bitmap[0].Text)), toUtf8(words));
        }
    }
}

melody::MelodyCommand commandOf(const GSM_RingNote& note) {
    const melody::NoteLength length{note.Duration >> 5,
                                    melody::DurationSpecifier{octet(note.DurationSpec >> 6)}};
    if (note.Note == Note_Pause)
        return melody::Rest{length};
    // Gammu counts its scales from the A of 55 Hz, as 1; iMelody counts from there as 0.
    return melody::Note{melody::keyOf(note.Scale - Scale_55, (note.Note >> 4) - 1), length};
}

TEST(GammuSmart, ItReadsOurOnePartRingingTones) {
    for (unsigned seed = 0; seed < 40; ++seed) {
        RandomGenerator generator(seed);
        melody::Tune tune{
            .name = "Tune", .beat = nokia::kTempos[seed % 32], .style = melody::MelodyStyle{octet(seed % 3)}};
        melody::MelodyBlock& block =
            tune.blocks.emplace_back(melody::MelodyBlock{{}, melody::Repeat{.count = 3}});
        for (int count = generator.between(1, 18); count > 0; --count) {
            const melody::NoteLength length{generator.between(0, 5),
                                            melody::DurationSpecifier{octet(generator.below(4))}};
            block.items.push_back({generator.oneIn(6) ? melody::MelodyCommand(melody::Rest{length})
                                                      : melody::Note{generator.between(60, 107), length}});
        }
        const GammuReading read({object(Melody{melody::writeIMelodyLossless(tune)})},
                                {.kind = NokiaKind::Ringtone});
        ASSERT_EQ(read->ID, SMS_NokiaRingtone);
        EXPECT_EQ(fromGammu(read->Ringtone->Name), u"Tune");
        std::vector<melody::MelodyItem> items;
        const GSM_NoteRingtone& theirs = read->Ringtone->NoteTone;
        for (const GSM_RingCommand& command : std::span(theirs.Commands).first(theirs.NrCommands)) {
            items.push_back({commandOf(command.Note)});
            EXPECT_EQ(command.Note.Tempo, tune.beat);
            EXPECT_EQ(command.Note.Style >> 6, octet(tune.style));
        }
        EXPECT_TRUE(items == melody::expandRepeat(block)) << seed;
    }
}

#else

TEST(GammuSmart, ItReadsOurMessages) {
    GTEST_SKIP() << "libGammu was not installed when the build was configured";
}

#endif

}  // namespace
}  // namespace ems::test
