// Grouping and ordering in bounded memory, and the index.
#include "core/io/logs/log_index.h"
#include "core/io/logs/reorder_buffer.h"
#include "tests/core/io/logs/logs.h"
#include "tests/support/random_message.h"

#include <QScopeGuard>

namespace ems::test {
namespace {

/// One character in UCS-2, to 1234.
std::string partInHex(int reference, int total, int sequence, char character) {
    return "00410004812143000808050003" +
           toHex(Bytes{octet(reference), octet(total), octet(sequence), 0, octet(character)});
}

class Grouping : public testing::Test {
protected:
    void add(const std::string& digits, std::size_t count = 1) {
        const DecodedPdu pdu = readPdu(hex(digits), {.smsc = true});
        while (count-- > 0)
            grouper.add(DecodedPdu(pdu));
    }

    void addOthers(std::size_t count) { add("00" + kSubmitTpdu, count); }

    std::vector<std::string> out;  ///< Messages of several parts, as "parts+duplicates".
    PduGrouper grouper{{.message = [this](const PduGroup& message) {
        if (message.parts.front().decoded.concatenation())
            out.push_back(std::to_string(message.parts.size()) + '+' + std::to_string(message.duplicates));
    }}};
};

TEST_F(Grouping, LetsAWholeMessageGoAtTheHorizonOfItsLastCopy) {
    add(partInHex(1, 2, 1, 'a'));
    add(partInHex(1, 2, 2, 'b'));
    addOthers(PduGrouper::kDuplicateWindow - 1);
    add(partInHex(1, 2, 1, 'a'));
    add(partInHex(1, 2, 2, 'b'));
    addOthers(PduGrouper::kDuplicateWindow - 1);
    EXPECT_THAT(out, ElementsAre());
    addOthers(1);
    EXPECT_THAT(out, ElementsAre("2+2"));
}

TEST_F(Grouping, CountsThePdusThatItsCallerKeepsTowardsTheHorizon) {
    for (const std::size_t index : {5UZ, 9UZ}) {
        DecodedPdu part = readPdu(hex(partInHex(1, 2, index == 5 ? 1 : 2, 'a')), {.smsc = true});
        EXPECT_FALSE(PduGrouper::isSinglePart(part));
        grouper.addPart({index, {}, std::move(part)});
    }
    grouper.advanceTo(9 + PduGrouper::kDuplicateWindow);
    EXPECT_THAT(out, ElementsAre());
    grouper.advanceTo(10 + PduGrouper::kDuplicateWindow);
    EXPECT_THAT(out, ElementsAre("2+0"));
}

TEST_F(Grouping, WaitsForAMissingPartBeyondTheHorizon) {
    add(partInHex(1, 2, 1, 'a'));
    addOthers(2 * PduGrouper::kDuplicateWindow);
    add(partInHex(1, 2, 2, 'b'));
    grouper.finish();
    EXPECT_THAT(out, ElementsAre("2+0"));
}

TEST(GroupedStream, HandsOutEachPduOnceAndKeepsTheFirstInItsMessage) {
    for (unsigned seed = 0; seed < 200; ++seed) {
        RandomGenerator generator(seed);
        std::vector<int> times(40);
        PduGrouper grouper({[&](const PduGroup& message) {
                                PduGroupIndices group = indicesOf(message);
                                std::ranges::copy(group.faultyCopies, std::back_inserter(group.parts));
                                EXPECT_EQ(std::ranges::count(group.parts, group.first), 1) << seed;
                                for (const std::size_t index : group.parts)
                                    ++times[index];
                            },
                            [&](const IndexedPdu& duplicate) { ++times[duplicate.index]; }});
        for (std::size_t count = 0; count < times.size(); ++count) {
            Bytes pdu = hex(partInHex(generator.between(1, 2), 2, generator.between(1, 2),
                                      generator.oneIn(5) ? 'a' : 'b'));
            pdu.resize(pdu.size() - (generator.oneIn(5) ? generator.below(4) : 0));
            grouper.add(readPdu(pdu, {.smsc = true}));
        }
        grouper.finish();
        EXPECT_THAT(times, testing::Each(1)) << seed;
    }
}

TEST(ReorderBuffer, HandsOnEachTextAsSoonAsAllBeforeItHaveCome) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        RandomGenerator generator(seed);
        std::vector<std::size_t> order(300);
        std::ranges::generate(order, [next = 0UZ]() mutable { return next++; });
        for (unsigned swaps = 0; swaps < seed; ++swaps)
            std::swap(order[generator.below(order.size())], order[generator.below(order.size())]);
        const auto textOf = [](std::size_t number) {
            return OutputText{number % 7 == 0 ? "\xFF!" + std::to_string(number) : "",
                              repeated(std::to_string(number) + "\xFF", number % 4 * 9)};
        };
        const auto shown = [](std::string_view errors, std::string_view output) {
            return (errors.empty() ? "" : '<' + std::string(errors) + '>').append(output);
        };
        std::string out;
        std::string expected;
        ReorderBuffer texts(
            [&](std::string_view errors, std::string_view output) { out += shown(errors, output); },
            seed % 4 * seed * 150UZ);
        std::vector<bool> come(order.size() + 1);
        for (std::size_t next = 0; const std::size_t number : order) {
            ASSERT_TRUE(texts.put(number, textOf(number)));
            for (come[number] = true; come[next]; ++next)
                expected += shown(textOf(next).errors, textOf(next).output);
            ASSERT_EQ(out, expected) << seed;
        }
    }
}

TEST(ReorderBuffer, NeedsItsFileOnlyPastTheLimit) {
    const QByteArray folder = qgetenv("TMPDIR");
    const auto restore = qScopeGuard([&] { qputenv("TMPDIR", folder); });
    qputenv("TMPDIR", sourcePath("LICENSE").c_str());
    ReorderBuffer texts([](std::string_view, std::string_view) { ADD_FAILURE(); }, 1000);
    EXPECT_TRUE(texts.put(1, {.output = std::string(600, 'a')}));
    EXPECT_EQ(texts.put(2, {.output = std::string(600, 'a')}).error().id, "cannot-spill");
    EXPECT_FALSE(texts.put(0, {.output = "a"}));
}

TEST(LogIndex, SummarisesEachMessageInOrderOfFirstAppearance) {
    const std::string sound = "00410004812143000407040B0200034869";
    const LogIndex index =
        indexLog(*deviceWith(partInHex(1, 3, 2, 'x') + '\n' + partInHex(2, 2, 2, 'b') + "\n00" +
                             kDeliverTpdu + "\n0001\nwords\n" + partInHex(2, 2, 1, 'a') + '\n' + sound));
    std::vector<std::string> rows;
    rows.reserve(index.messages.size());
    for (const MessageSummary& each : index.messages)
        rows.push_back(toEnglish(nameOf(each.state)()) + '|' + each.address.toStdString() + '|' +
                       (each.time ? toString(*each.time) : "") + '|' + each.text.left(17).toStdString());
    EXPECT_THAT(rows, ElementsAre("Parts missing|1234||x", "Whole|1234||ab",
                                  "Whole|1234|2026-01-01T00:00:00+00:00|hello", "Faulty|||The data ends too",
                                  testing::StartsWith("Whole|1234||[")));
    EXPECT_THAT(index.messages[0].missing, ElementsAre(1, 3));
    EXPECT_EQ(index.messages[2].type, PduType::Deliver);
    EXPECT_EQ(problemBitsOf(index.problems), "not-hex");

    const PduGroupIndices& second = index.reassembler->groups()[1];
    EXPECT_EQ(index.reassembler->message(second).message.content, Content{text(u"ab")});
    EXPECT_THAT(index.reassembler->pdusOf(second),
                ElementsAre(testing::Field(&RawPdu::line, 2U), testing::Field(&RawPdu::line, 6U)));
    EXPECT_THAT(index.find("ELL 234"), ElementsAre(2));
    EXPECT_THAT(index.find("sound"), ElementsAre(4));
    EXPECT_THAT(index.find("", MessageState::PartsMissing), ElementsAre(0));
}

TEST(LogIndex, KeepsWhatWasReadBeforeACancelAndOnlySoManyProblems) {
    int blocks = 0;
    const LogIndex index = indexLog(*deviceWith(repeated(kSubmitTpdu + "\nxx\n", 5000)), {},
                                    {.cancelled = [&] { return ++blocks > 1; }});
    EXPECT_EQ(index.messages.size(), 2048U);
    ASSERT_EQ(index.problems.size(), 1002U);
    EXPECT_THAT(problemTextOf(std::span(index.problems).last(2)),
                "warning: Left out 1048 more problems of lines or packets.\nerror: Reading was cancelled.\n");
}

}  // namespace
}  // namespace ems::test
