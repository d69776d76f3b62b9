#include "core/base/text/unicode.h"
#include "core/io/testset/test_cases.h"

namespace ems::testset {

namespace {

/// Its text is its name, so that it is known on the handset.
ValidCase caseWithEnvelope(const std::string& name, Phrase tests, Envelope envelope) {
    return {
        name, std::move(tests), {.envelope = std::move(envelope), .content = {TextRun{fromUtf8(name), {}}}}};
}

ValidCase caseWithElement(const std::string& name, const Element& element, PduHead head = {}) {
    return caseWithEnvelope("element-" + name, nameOf(element)(),
                            {.head = std::move(head), .elements = {{element, isSentOnce(element)}}});
}

void addFlagCases(std::vector<ValidCase>& cases) {
    const auto add = [&cases](const std::string& name, Phrase tests, Envelope envelope) {
        cases.push_back(caseWithEnvelope("envelope-" + name, std::move(tests), std::move(envelope)));
    };
    for (std::uint8_t messageClass = 0; messageClass < 4; ++messageClass)
        add("class-" + std::to_string(messageClass), messageClassName(messageClass),
            {.handling = {.messageClass = messageClass}});
    add("waiting-on", say("TestSet", "The coding scheme turns the voicemail indicator on.")(),
        {.handling = {.waiting = WaitingIndication{}}});
    add("waiting-off", say("TestSet", "The coding scheme turns the voicemail indicator off.")(),
        {.handling = {.waiting = WaitingIndication{.active = false, .store = false}}});
    add("status-report", say("TestSet", "Asks for a status report, and is valid for five minutes.")(),
        {.head = {.kind = Submit{.validity = RelativeValidity{5}}, .statusReport = true}});
    add("reply-path", say("TestSet", "A reply should go through the sender’s service centre.")(),
        {.head = {.replyPath = true}});
    add("type-0", say("TestSet", "Type 0: the handset acknowledges it and shows nothing.")(),
        {.head = {.protocol = 0x40}});
    add("replace", say("TestSet", "Replace type 1: sent twice, it is stored once.")(),
        {.head = {.protocol = 0x41}});
}

void addElementCases(std::vector<ValidCase>& cases) {
    const Address mailbox = parseAddress("+15555550150");
    cases.push_back(
        caseWithEnvelope("element-ports-8", nameOf(Iei::Ports8)(), {.ports = Ports{245, 246, false}}));
    cases.push_back(
        caseWithEnvelope("element-ports-16", nameOf(Iei::Ports16)(), {.ports = Ports{16000, 16001}}));
    cases.push_back(caseWithElement("message-waiting", MessageWaiting{.kind = WaitingKind::Fax, .count = 2}));
    cases.push_back(caseWithElement("smsc-control", SmscControl{.completed = true, .permanentError = true},
                                    {.statusReport = true}));
    cases.push_back(caseWithElement("reply-address", ReplyAddress{parseAddress("+15555550177")}));
    cases.push_back(caseWithElement(
        "voice-mail",
        VoiceMail{
            .mailbox = mailbox,
            .unread = 1,
            .messages = {
                {.id = 1, .seconds = 20, .retentionDays = 7, .caller = parseAddress("+15555550123")}}}));
    cases.push_back(caseWithElement("data-request", DataRequest{}));
    // An echo request of the WAP Forum's control protocol.
    cases.push_back(caseWithElement("wcmp", Wcmp{{0xB2, 0x00, 0x00, 0x01, 0x00, 0x01}}));
    cases.push_back(caseWithElement("email-header", EmailHeader{}));
    cases.back().message.content = {TextRun{u"From:kim@example.org\nSubject:Test\n\nThe body", {}}};
    cases.push_back(caseWithElement("toolkit-security", ToolkitSecurity{}));
    cases.back().message.content = {Object{BinaryData{Bytes(16)}}};
    // Only reports have these two.
    cases.push_back(caseWithElement("source-indicator", SourceIndicator{}, {.kind = StatusReport{}}));
    cases.push_back(caseWithElement("data-formats", DataFormats{{0, 1, 2, 3}}, {.kind = DeliverReport{}}));
}

}  // namespace

std::vector<ValidCase> envelopeCases() {
    std::vector<ValidCase> cases;
    addFlagCases(cases);
    addElementCases(cases);
    return cases;
}

}  // namespace ems::testset
