#include "core/analysis/conformance/conformance.h"
#include "core/analysis/journey/journey.h"
#include "tests/support/pdu_helpers.h"
#include "tests/support/random_message.h"

#include <set>

namespace ems::test {
namespace {

struct Breach {
    std::string id;
    Severity severity;
    std::string clause;
    std::vector<Bytes> pdus;
    std::size_t bit;  ///< Where the finding starts.
    PduType type = PduType::Submit;
};

Problems findingsOf(const std::vector<Bytes>& pdus, DecodeOptions hints) {
    std::vector<DecodedPdu> parts;
    parts.reserve(pdus.size());
    for (const Bytes& pdu : pdus)
        parts.push_back(readPdu(pdu, hints, Explain::Yes));
    return checkConformance(assemble(std::move(parts), Explain::Yes));
}

/// The two parts of a message, with these elements behind their concatenation, which ends at bit 112.
std::vector<Bytes> two(const std::string& first, const std::string& second) {
    return {part("0003 07 02 01" + first, u"a"), part("0003 07 02 02" + second, u"b")};
}

std::vector<Bytes> changed(std::vector<Bytes> pdus, std::size_t index, std::uint8_t first,
                           std::uint8_t second) {
    pdus[0][index] = first;
    pdus[1][index] = second;
    return pdus;
}

std::vector<Breach> breachesOfFields() {
    using enum Severity;
    using enum PduType;
    const std::string time = "62101021000000";

    return {
        {"spare-bits", Error, "9.2.2", {hex("00 06 00 00 02 00 0181F1 00")}, 11, Command},
        {"fill-bits", Warning, "9.2.3.24.10.1.16", {part("1702 00 03")}, 96},
        {"spare-bits", Error, "9.2.3.12.3", {hex("00 09 00 0081 00 00 00000000000001 00")}, 64},
        {"spare-bits", Error, "9.2.3.24.10.1.13", {part("160D 00 000A 89 14 00 0001 80 00 0000 01")}, 88},
        {"fill-bits", Warning, "9.2.3.24", {hex("00 01 00 0081 00 00 01 E1")}, 71},
        {"filler-octets", Error, "9.2.3.24.17", {part("2602 0001")}, 88},
        {"time-digit", Warning, "9.2.3.11", {hex("00 04 0081 00 00 621010210A0000 00")}, 80, Deliver},
        {"short-slice",
         Warning,
         "9.2.3.24.10.1.15.1",
         {part("160D 00 000A 87 14 00 0001 00 00 00 0401")},
         177},
        {"reserved-address-type", Warning, "9.1.2.5", {hex("00 01 00 0182F1 00 00 00")}, 24},
        {"plan-of-name", Error, "9.1.2.5", {hex("00 01 00 02D141 00 00 00")}, 24},
        {"plan-of-centre", Error, "9.1.2.5", {hex("029321 01 00 0081 00 00 00")}, 0},
        {"address-type", Error, "9.1.2.5", {hex("00 01 00 0101F1 00 00 00")}, 32},
        {"reserved-protocol", Warning, "9.2.3.9", {hex("00 01 00 0081 80 00 00")}, 40},
        {"trigger-from-handset", Error, "9.2.3.9", {hex("00 01 00 0081 48 00 00")}, 40},
        {"needs-class-2", Error, "9.2.3.9", {hex("00 01 00 0081 7F 04 00")}, 48},
        {"needs-dcs-11", Error, "9.2.3.9", {hex("00 01 00 0081 7E 00 00")}, 48},
        {"reserved-coding", Warning, "GSM 03.38 4", {hex("00 01 00 0081 00 0C 00")}, 48},
        {"no-seconds", Warning, "9.2.3.12.3", {hex("00 09 00 0081 00 00 02000000000000 00")}, 56},
        {"reserved-status",
         Warning,
         "9.2.3.15",
         {hex("00 06 00 0081" + time + time + "03")},
         152,
         StatusReport},
        {"reserved-cause", Warning, "9.2.3.22", {hex("00 00 88 00")}, 16, DeliverReport},
        {"reserved-command", Warning, "9.2.3.19", {hex("00 02 00 00 04 00 0081 00")}, 32, Command},
        {"command-report-flag", Warning, "9.2.3.19", {hex("00 02 00 00 00 00 0181F1 00")}, 10, Command},
        {"command-address", Error, "9.2.2.4", {hex("00 02 00 00 02 00 0081 00")}, 48, Command},
        {"header-without-data", Warning, "9.2.3.23", {hex("00 41 00 0081 00 00 00")}, 9},
    };
}

std::vector<Breach> breachesOfHeaders() {
    using enum Severity;
    using enum PduType;
    const std::string time = "62101021000000";
    const std::string sound = "1408 05 0001 00 00 0000 01";
    const std::string longMelody = "MELODY:" + std::string(61, 'x') + std::string(61, 'x');
    return {
        {"reserved-element", Warning, "9.2.3.24", {part("1B00")}, 72},
        {"repeated-element", Error, "9.2.3.24", {part("0402 F0F0 0504 3E80 3E80")}, 72},
        {"reserved-port", Warning, "9.2.3.24.3", {part("0402 F0EF")}, 72},
        {"reserved-port", Warning, "9.2.3.24.4", {part("0504 C001 0000")}, 72},
        {"reserved-waiting-kind", Warning, "9.2.3.24.2", {part("0102 04 01")}, 72},
        {"control-without-request", Warning, "9.2.3.24.5", {part("0601 01")}, 72},
        {"source-outside-report", Warning, "9.2.3.24.6", {part("0701 01")}, 72},
        {"table-without-gsm7", Warning, "9.2.3.24.15", {part("2401 01")}, 72},
        {"sound-too-long", Error, "9.2.3.24.10.3.1", {part("0C82 00" + toHex(asBytes(longMelody)))}, 72},
        {"prompt-misplaced", Error, "9.2.3.24.10.1.10", {part("1301 01 0A03 000110 0B02 0001", u"a")}, 72},
        {"distribution-after-prompt", Error, "9.2.3.24.10.1.16", {part("1301 01 1702 0101 0B02 0001")}, 72},
        {"prompt-unmet", Error, "9.2.3.24.10.1.10", {part("1301 02 0B02 0001")}, 72},
        {"distribution-unmet", Error, "9.2.3.24.10.1.16", {part("1702 0201 0B02 0001")}, 72},
        {"past-the-text", Error, "9.2.3.24.10.1", {part("0B02 0201", u"a")}, 72},
        {"email-header-length", Error, "9.2.3.24.11", {part("2001 02", u"a")}, 72},
        {"email-line-end", Error, "9.2.3.24.11", {part("2001 05", u"a:b\r\n")}, 72},
        {"voice-mail-extension", Error, "9.2.3.24.13", {part("2306 80 0081 00 00 00")}, 72},
        {"email-folded", Error, "9.2.3.24.11", {part("2001 07", u"a:b\n c\n")}, 72},
        {"email-syntax", Error, "9.2.3.24.11", {part("2001 06", u"a:b\nc\n")}, 72},
        {"email-header-apart", Error, "9.2.3.24.11", two("2001 00", "2001 01"), 112},
        {"voice-mail-count",
         Error,
         "9.2.3.24.13.1",
         {part("2365 00 0081 00 10" + repeated("0001 00 00 0081", 16))},
         72},
        {"request-not-auto-delete",
         Error,
         "6.3",
         {hex("00 44 0081 00 04" + time + "03 02 1A00")},
         40,
         Deliver},
        {"early-release-5", Note, "9.2.3.24.10.1.18", {part("1800")}, 72},
        {"reserved-address-type", Error, "9.1.2.5", {hex("00 04 0182F1 00 00" + time + "00")}, 16, Deliver},
        {"time-digit", Warning, "9.2.3.11", {hex("00 04 0081 00 00 621010210000C0 00")}, 96, Deliver},
        {"split-character",
         Error,
         "9.2.3.24.1",
         {hex("00 41 00 0081 00 00 08 05 0003070201 36"), hex("00 41 01 0081 00 00 08 05 0003070202 CA")},
         113},
        {"narrow-reference", Error, "9.2.3.24.10.1.13", two("1408 FF 0001 00 FF 0000 0C", ""), 72},
        {"field-differs", Warning, "9.2.3.24.1", changed(two("", ""), 5, 0x00, 0x41), 40},
        {"reference-not-counted", Error, "9.2.3.24.1", changed(two("", ""), 2, 9, 9), 16},
        {"split-character",
         Warning,
         "9.2.3.24.1",
         {part("0003 070201", u"\xD83D"), part("0003 070202", u"\xDE00")},
         112},
        {"half-character", Error, "9.2.3.24.1", {hex("00 01 00 0081 00 00 01 1B")}, 64},
        {"not-in-every-part", Error, "9.2.3.24.4", two("0504 3E80 3E80", ""), 64},
        {"ports-differ", Error, "9.2.3.24.4", two("0504 3E80 3E80", "0504 3E81 3E80"), 112},
        {"not-in-first-part", Error, "9.2.3.24.2", two("", "0102 0001"), 112},
        {"only-in-first-part", Error, "9.2.3.24.10.1.17", two("", "2203 0181F1"), 112},
        {"narrow-reference", Error, "9.2.3.24.10.1.13", two(sound, ""), 72},
        {"object-reference-taken", Error, "9.2.3.24.10.1.13", {part(sound + sound)}, 168},
        {"no-such-object", Error, "9.2.3.24.10.1.14", {part("1503 09 0000")}, 72},
    };
}

std::vector<Breach> breaches() {
    std::vector<Breach> all = breachesOfFields();
    std::ranges::copy(breachesOfHeaders(), std::back_inserter(all));
    return all;
}

TEST(Conformance, EachRuleIsTrippedAtItsBitWithItsClause) {
    for (const Breach& breach : breaches()) {
        SCOPED_TRACE(breach.id + ' ' + toHex(breach.pdus.back()));
        const Problems findings = findingsOf(breach.pdus, {.smsc = true, .type = breach.type});
        const auto found = std::ranges::find(findings, breach.id, &Problem::id);
        if (found == findings.end()) {
            ADD_FAILURE() << "found only: " << problemTextOf(findings);
            continue;
        }
        EXPECT_EQ(found->severity, breach.severity);
        EXPECT_EQ(found->clause, breach.clause);
        EXPECT_EQ(found->place.bits.value().bit, breach.bit);
    }
}

TEST(Conformance, ContentIsCheckedAtItsPosition) {
    const auto checked = [](Content content) {
        return checkConformance(readBack(planOf(std::move(content)), Explain::Yes));
    };
    const TextStyle centered{.align = TextAlignment::Center};
    EXPECT_THAT(checked({text(u"a\n"), text(u"b", centered), text(u"\nc")}), IsEmpty());
    const Problems within = checked({text(u"ab"), text(u"c", centered)});
    ASSERT_THAT(idsOf(within), ElementsAre("alignment-within-line"));
    EXPECT_EQ(within[0].place.position, 2U);
    const Problems midi = checked({text(u"a"), object(Midi{hex("4D546864")})});
    ASSERT_TRUE(hasError(midi));
    EXPECT_EQ(midi[0].place.position, 1U);
}

TEST(Conformance, NothingThatThePlannerWritesTripsIt) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        Problems findings = checkConformance(readBack(
            planMessage(RandomGenerator(seed).message(seed % 3 == 0 ? "basic" : "extended")), Explain::Yes));
        // Random tunes and alignments are the content's own faults, which are sent as given.
        std::erase_if(findings, [](const Problem& each) {
            return each.place.position || each.id == "invalid-melody" || each.id == "unknown-format";
        });
        ASSERT_EQ(problemTextOf(findings), "") << "seed " << seed;
    }
}

TEST(Conformance, NoStepOfAJourneyTripsIt) {
    using namespace journey;
    for (const JourneyScenario& scenario :
         {JourneyScenario{DeliveryObstacle::MemoryFull, WaitOutcome::Alert, true, ReplyMode::ToAddress, true},
          JourneyScenario{.waitOutcome = WaitOutcome::Deletion}}) {
        const auto steps = simulateJourney({.content = {text(u"Hi")}}, scenario).value();
        for (const JourneyStep& step : steps) {
            if (!step.pdu.empty()) {
                EXPECT_EQ(problemTextOf(findingsOf({step.pdu}, step.decodeOptions)), "") << toHex(step.pdu);
            }
        }
    }
}

TEST(Conformance, SurvivesAnyOneChangedOctet) {
    std::set<std::string_view> ids;
    for (const Breach& breach : breaches()) {
        for (std::size_t index = 0; index < std::min(24UZ, breach.pdus.back().size()); ++index) {
            for (const std::uint8_t flip : hex("01 48 FF")) {
                std::vector<Bytes> pdus = breach.pdus;
                pdus.back()[index] ^= flip;
                for (const DecodedMessage& received : receiveAll(pdus, Explain::Yes))
                    for (const Problem& found : checkConformance(received))
                        ids.insert(found.id);
            }
        }
    }
    EXPECT_GT(ids.size(), 50U);
}

}  // namespace
}  // namespace ems::test
