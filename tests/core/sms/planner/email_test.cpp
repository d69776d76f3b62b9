// E-mail: a header that spans segments (9.2.3.24.11), and messages that are chained with "+" (3.8.3).
#include "core/sms/tpdu/email.h"
#include "tests/support/pdu_helpers.h"

namespace ems::test {
namespace {

std::vector<std::u16string> bodiesOf(const Plan& plan) {
    std::vector<std::u16string> bodies;
    for (const Bytes& octets : pdusOf(plan)) {
        const Pdu pdu = readPdu(octets, {.smsc = true}).pdu.value();
        bodies.push_back(pdu.userData.codec(pdu.alphabet()).decode(pdu.userData.body));
    }
    return bodies;
}

Message chained(std::u16string characters) {
    return {.envelope = {.emailChain = true}, .content = {text(std::move(characters))}};
}

TEST(EmailHeader, IsCountedAndSharedOutOverTheSegments) {
    // 9 octets of header take 11 septets and leave 149. The e-mail header has 8 + 300 + 1 = 309.
    const Message message{.envelope = {.reference = 7, .elements = {{EmailHeader{}}}},
                          .content = {text(u"Subject:" + std::u16string(300, u's') + u"\nHello there")}};
    const Plan plan = planMessage(message);
    EXPECT_THAT(headersOf(plan), ElementsAre(unspaced("0003070301 200195"), unspaced("0003070302 200195"),
                                             unspaced("0003070303 20010B")));
    EXPECT_EQ(receive(pdusOf(plan)).message.envelope.elements.at(0).element, Element(EmailHeader{309}));
}

TEST(EmailChain, LinksFullMessagesWithAPlus) {
    const std::u16string all = u"a@b.example " + std::u16string(320, u'x');
    const Plan plan = planMessage(chained(all));
    EXPECT_THAT(headersOf(plan), ElementsAre("", "", ""));
    EXPECT_THAT(bodiesOf(plan), ElementsAre(all.substr(0, 159) + u'+', u'+' + all.substr(159, 158) + u'+',
                                            u'+' + all.substr(317)));
    const DecodedMessage joined = receive(pdusOf(plan));
    EXPECT_EQ(joined.message.content, Content{text(all)});
    EXPECT_EQ(pdusOf(planMessage(joined.message)), pdusOf(plan));
    EXPECT_THAT(idsOf(receive(without(pdusOf(plan), 2)).problems), ElementsAre("part-missing"));
}

TEST(EmailChain, OrdinaryTextWithAPlusStaysApart) {
    EXPECT_EQ(
        receiveAll({pdusOf(planOf({text(u"I like C++")})).at(0), pdusOf(planOf({text(u"+1")})).at(0)}).size(),
        2U);
}

TEST(EmailChain, RefusesWhatItCannotCarry) {
    Message styled = chained(u"a");
    styled.content.push_back(text(u"b", kBold));
    EXPECT_THAT(idsOf(planMessage(styled).problems), ElementsAre("email-chain"));
    EXPECT_THAT(idsOf(planMessage(chained(std::u16string(200, u'+'))).problems), ElementsAre("email-chain"));
}

}  // namespace
}  // namespace ems::test
