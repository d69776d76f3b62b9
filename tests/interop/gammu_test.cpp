// We read the long texts that libGammu writes.
#include "core/sms/reassembly/reassembler.h"
#include "tests/support/content.h"
#include "tests/support/random_message.h"

#ifdef EMS_HAVE_GAMMU
#include <gammu.h>
#endif

namespace ems::test {
namespace {

#ifdef EMS_HAVE_GAMMU

/// Gammu gives each field a fixed place in a frame; a PDU has them one after another.
Bytes submitOf(GSM_SMSMessage& sms) {
    std::array<unsigned char, 1000> frame{};
    const GSM_SMSMessageLayout& at = PHONE_SMSSubmit;
    int length = 0;
    sms.PDU = SMS_Submit;
    EncodeUnicode(sms.Number, "+15555550100", 12);
    EXPECT_EQ(GSM_EncodeSMSFrame(GSM_GetGlobalDebug(), &sms, frame.data(), at, &length, TRUE), ERR_NONE);
    Bytes pdu{0, frame[at.firstbyte], frame[at.TPMR]};
    append(pdu, ByteSpan(frame).subspan(at.Number, 2 + (frame[at.Number] + 1) / 2));
    pdu.insert(pdu.end(), {frame[at.TPPID], frame[at.TPDCS]});
    if ((frame[at.firstbyte] & 0x18) != 0)
        pdu.push_back(frame[at.TPVP]);
    pdu.push_back(frame[at.TPUDL]);
    append(pdu, ByteSpan(frame).first(length).subspan(at.Text));
    return pdu;
}

std::vector<RawPdu> encodedByGammu(std::u16string_view characters, bool ucs2, bool wideReference) {
    Bytes buffer;
    TextCodec(Alphabet::Ucs2).encode(characters, buffer);
    append16(buffer, 0);
    const auto info = std::make_unique<GSM_MultiPartSMSInfo>();
    GSM_ClearMultiPartSMSInfo(info.get());
    info->EntriesNum = 1;
    info->UnicodeCoding = ucs2 ? TRUE : FALSE;
    info->Entries[0].ID = wideReference ? SMS_ConcatenatedTextLong16bit : SMS_ConcatenatedTextLong;
    info->Entries[0].Buffer = buffer.data();
    const auto parts = std::make_unique<GSM_MultiSMSMessage>();
    EXPECT_EQ(GSM_EncodeMultiPartSMS(GSM_GetGlobalDebug(), info.get(), parts.get()), ERR_NONE);
    std::vector<RawPdu> pdus;
    for (GSM_SMSMessage& sms : std::span(parts->SMS).first(parts->Number))
        pdus.push_back({submitOf(sms), {}});
    return pdus;
}

TEST(Gammu, ItsLongTextsAreRead) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        RandomGenerator generator(seed);
        const bool ucs2 = seed % 2 == 0;
        std::u16string characters;
        while (characters.size() < 400)
            characters += generator.text(ucs2);
        const Reassembler inbox(encodedByGammu(characters, ucs2, seed % 4 < 2));
        ASSERT_EQ(inbox.groups().size(), 1U);
        const DecodedMessage received = inbox.message(inbox.groups().front());
        EXPECT_GT(received.parts.size(), 2U);
        EXPECT_EQ(problemTextOf(received.problems), "");
        EXPECT_EQ(toString(received.message.envelope.head.address), "+15555550100");
        ASSERT_EQ(received.message.content, Content{text(characters)}) << seed;
    }
}

#else

TEST(Gammu, ItsLongTextsAreRead) {
    GTEST_SKIP() << "libGammu was not installed when the build was configured";
}

#endif

}  // namespace
}  // namespace ems::test
