#include "core/analysis/pdu_edit/field_edit.h"
#include "core/sms/wrappers/wrappers.h"
#include "tests/core/analysis/pdu_edit/samples.h"
#include "tests/support/content.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <random>

namespace ems::test {
namespace {

void collectFields(const FieldTree& tree, std::vector<const Field*>& all) {
    for (const Field& field : tree) {
        all.push_back(&field);
        collectFields(field.children, all);
    }
}

/// The PDU in hex, or the cause of the refusal.
std::string afterTyping(std::string_view pdu, std::string_view name, std::string_view text,
                        std::optional<PduType> type = {}) {
    const DecodedPdu decoded = type ? readPdu(hex(pdu), {.type = type}, Explain::Yes) : explainedPdu(pdu);
    std::vector<const Field*> fields;
    collectFields(decoded.fields, fields);
    const auto field = std::ranges::find(fields, name, [](const Field* each) { return each->spec->name; });
    if (field == fields.end())
        return "no such field";
    const auto octets = withFieldValue(decoded, **field, text);
    return octets ? toHex(*octets) : toEnglish(octets.error().cause);
}

TEST(FieldEdit, PadsAPageOrAUssdStringAnew) {
    EXPECT_EQ(afterTyping("4123003248110416" + repeated("000D", 40), "text", "ab", PduType::Broadcast),
              "41230032481100610062" + repeated("000D", 39));
    EXPECT_EQ(afterTyping("AA180C3602", "text", "1234567", PduType::Ussd), "31D98C56B3DD1A");
}

TEST(FieldEdit, WritesTheBitsThatTheStandardGives) {
    const std::vector<std::array<std::string_view, 4>> cases{
        {kHello, "TP-MR", "200", "00 01 C8 04812143 00 00 05 E8329BFD06"},
        {kHello, "TP-MR", "0x1f", "00 01 1F 04812143 00 00 05 E8329BFD06"},
        {kHello, "TP-VPF", "0b10", "00 11 00 04812143 00 00 05 E8329BFD06"},
        {kHello, "TP-MTI", "3", "00 03 00 04812143 00 00 05 E8329BFD06"},
        {kHello, "TP-UDL", "255", "00 01 00 04812143 00 00 FF E8329BFD06"},
        {kHello, "TP-DA", "+49 171", "00 01 00 05919471F1 00 00 05 E8329BFD06"},
        {kHello, "SMSC", "+123", "039121F3 01 00 04812143 00 00 05 E8329BFD06"},
        {kHello, "digits", "21 43 65", "00 01 00 0481214365 00 00 05 E8329BFD06"},
        {kHello, "character", "j", "00 01 00 04812143 00 00 05 EA329BFD06"},
        {kHello, "text", "hellohello", "00 01 00 04812143 00 00 0A E8329BFD4697D9EC37"},
        {kHello, "text", "€", "00 01 00 04812143 00 00 02 9B32"},
        {kPartA, "text", "ab", "00 41 00 04812143 00 00 09 050003070301 C262"},
        {kPartA, "UDHL", "9", "00 41 00 04812143 00 00 08 090003070301 C2"},
        {"00 01 00 04812143 00 08 04 00410042", "character", "😀", "00 01 00 04812143 00 08 06 D83DDE000042"},
        {kDelivered, "month", "12", "00 04 04812143 00 00 62211021436500 05 E8329BFD06"},
        {kDelivered, "month", "0x12", "00 04 04812143 00 00 62121021436500 05 E8329BFD06"},
        {kDelivered, "zone", "-20", "00 04 04812143 00 00 6210102143650A 05 E8329BFD06"},
        {kDelivered, "TP-SCTS", "1999-12-31T23:59:58+01:00",
         "00 04 04812143 00 00 99211332958540 05 E8329BFD06"},
    };
    for (const auto& [pdu, name, text, expected] : cases)
        EXPECT_EQ(afterTyping(pdu, name, text), toHex(hex(expected))) << name << " = " << text;
}

TEST(FieldEdit, SaysWhyAValueCannotBe) {
    const std::string tooLong(256, 'x');
    const std::vector<std::array<std::string_view, 4>> cases{
        {kHello, "TP-MR", "256", "8 bits of “Message reference” cannot hold 256"},
        {kHello, "TP-MR", "-1", "cannot hold -1"},
        {kHello, "TP-MR", "99999999999999999999", "cannot hold 9999"},
        {kHello, "TP-MR", "12x", "not a number"},
        {kHello, "TP-MR", "", "not a number"},
        {kHello, "digits", "123", "not pairs of hex digits"},
        {kHello, "text", "Ж", "lacks the character “Ж”"},
        {kHello, "text", tooLong, "length 256"},
        {kHello, "TP-DA", "123456789012345678901", "too long"},
        {kDelivered, "month", "100", "cannot hold 100"},
        {kDelivered, "TP-SCTS", "noon", "not a time"},
    };
    for (const auto& [pdu, name, text, expected] : cases)
        EXPECT_THAT(afterTyping(pdu, name, text), testing::HasSubstr(std::string(expected)));
}

TEST(FieldEdit, ANumberChangesNoBitOutsideItsFieldEvenInADamagedPdu) {
    std::mt19937 random(7);
    int changed = 0;
    for (int round = 0; round < 150; ++round) {
        Bytes octets = hex(round % 2 == 0 ? kPartB : kDelivered);
        octets[random() % octets.size()] = octet(random());
        const DecodedPdu decoded = readPdu(octets, {.smsc = true}, Explain::Yes);
        std::vector<const Field*> fields;
        collectFields(decoded.fields, fields);
        for (const Field* field : fields) {
            const auto after = withFieldValue(decoded, *field, "0b1");
            if (!after || !std::holds_alternative<std::int64_t>(field->value))
                continue;
            changed += *after != octets ? 1 : 0;
            for (std::size_t index = 0; index < octets.size(); ++index)
                ASSERT_EQ((after->at(index) ^ octets[index]) & ~field->range.maskIn(index), 0)
                    << toHex(octets);
        }
    }
    EXPECT_GT(changed, 1000);
}

TEST(FieldEdit, TheLengthsOfAWrapperFollowItsText) {
    const auto typed = [](Wrapper wrapper, std::string_view digits) {
        const DecodedPdu decoded = readWrapped(hex(digits), {.wrapper = wrapper}, Explain::Yes);
        return withFieldValue(decoded, *fieldAt(decoded.fields, decoded.layout.body), "Hi").value();
    };
    EXPECT_EQ(typed(Wrapper::CpData, "0901 13 0001 00 00 0E 010004812143000005E8329BFD06"),
              hex("0901 10 0001 00 00 0B 010004812143000002C834"));
    const std::string fields = "00000004 00000000 00000001 00 000000 000000 000000 00 00 00000000";
    EXPECT_EQ(typed(Wrapper::Smpp, "00000024" + fields + "03 616263"), hex("00000023" + fields + "02 4869"));
}

}  // namespace
}  // namespace ems::test
