// Grouping and ordering in bounded memory, and the index.
#include "core/io/logs/log_forms.h"
#include "core/io/logs/log_index.h"
#include "core/io/logs/pcap.h"
#include "core/io/logs/reorder_buffer.h"
#include "tests/core/io/logs/logs.h"
#include "tests/support/random_message.h"

#include <QScopeGuard>

#include <malloc.h>

namespace ems::test {
namespace {

/// One character in UCS-2, to 1234.
std::string partInHex(int reference, int total, int sequence, char character) {
    return "00410004812143000808050003" +
           toHex(Bytes{octet(reference), octet(total), octet(sequence), 0, octet(character)});
}

/// A part with a 16-bit reference and `filler` octets of data.
std::string widePartInHex(std::size_t reference, std::size_t total, std::size_t sequence,
                          std::size_t filler = 0) {
    return "004100048121430004" +
           toHex(Bytes{octet(7 + filler), 6, 8, 4, octet(reference >> 8), octet(reference), octet(total),
                       octet(sequence)}) +
           repeated("61", filler);
}

/// More PDUs than can wait.
constexpr std::size_t kTooManyToWait = PduGrouper::kMaxWaitingBytes / 1024;

std::vector<std::size_t> numbersIn(const MessageSet& messages) {
    std::vector<std::size_t> numbers;
    for (std::size_t position = 0; position < messages.size(); ++position) {
        numbers.push_back(messages[position]);
        EXPECT_EQ(messages.positionOf(numbers.back()), position);
    }
    return numbers;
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
            out.push_back(std::to_string(message.parts.size()) + '+' + std::to_string(message.duplicates) +
                          (message.closedEarly ? " early" : ""));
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

TEST_F(Grouping, ClosesTheMessagesThatHaveWaitedLongest) {
    add(widePartInHex(0, 3, 1));
    add(widePartInHex(1, 3, 1));
    std::size_t waiting = 3;
    add(widePartInHex(0, 3, 2));
    for (; out.size() < 2; ++waiting)
        add(widePartInHex(waiting, 2, 1));
    EXPECT_THAT(out, ElementsAre("1+0 early", "2+0 early"));
    EXPECT_THAT(waiting, testing::AllOf(testing::Gt(40'000U), testing::Lt(kTooManyToWait)));
}

TEST_F(Grouping, BoundsTheOctetsOfLongMessagesThatKeepGettingParts) {
    std::size_t waiting = 0;
    for (; out.empty(); ++waiting)
        add(widePartInHex(waiting % 200, 255, waiting / 200 + 1, 133));
    EXPECT_THAT(out, ElementsAre(testing::EndsWith("early")));
    EXPECT_THAT(waiting, testing::AllOf(testing::Gt(30'000U), testing::Lt(35'000U)));
}

TEST_F(Grouping, DoesNotCountWhatItHasDelivered) {
    add(partInHex(1, 2, 1, 'a'));
    add(partInHex(2, 3, 1, 'a'), kTooManyToWait);
    for (std::size_t number = 0; number < kTooManyToWait / 2; ++number)
        for (const std::size_t part : {1UZ, 2UZ, 1UZ, 2UZ})
            add(widePartInHex(number % 2 == 0 ? number : 1, 2, part, number % 5));
    grouper.finish();
    EXPECT_THAT(out, testing::Not(testing::Contains(testing::EndsWith("early"))));
}

TEST_F(Grouping, ClosesAMessageWithTooManyFaultyCopies) {
    const std::string part = widePartInHex(1, 2, 1, 9);
    add(part.substr(0, part.size() - 2), PduGrouper::kMaxFaultyCopies + 3);
    grouper.finish();
    EXPECT_THAT(out, ElementsAre("1+1024 early", "1+1"));
}

TEST(PackedRecords, GivesBackRecordsThatWereSetInAnyOrder) {
    const auto recordOf = [](std::size_t number) {
        return Bytes(number % 3 * number * number / 9, octet(number));
    };
    PackedRecords records;
    for (std::size_t step = 0; step < 320; ++step)
        if (const std::size_t number = step * 77 % 320; number % 3 != 0)
            records.set(number, recordOf(number));
    std::size_t number = 0;
    records.forEach([&](ByteSpan record) {
        EXPECT_EQ(toBytes(record), recordOf(number));
        EXPECT_EQ(toBytes(records.at(number)), recordOf(number));
        ++number;
    });
    EXPECT_EQ(number, 320U);
}

TEST(LogFormat, IsDetectedFromTheContents) {
    EXPECT_EQ(fileFormOf(asText(captureHeader()))->name, "capture");
    EXPECT_EQ(fileFormOf("\uFEFF[SMSBackup000]\n")->name, "gammu");
    EXPECT_EQ(fileFormOf(asText(hex("FFFE 5B00 5300 4D00 5300 4200 6100 6300 6B00 7500 7000")))->name,
              "gammu");
    EXPECT_EQ(fileFormOf("+CMT: ,20\n"), nullptr);
}

TEST(GroupedStream, HandsOutEachPduOnceAndKeepsTheFirstInItsMessage) {
    for (unsigned seed = 0; seed < 200; ++seed) {
        RandomGenerator generator(seed);
        std::vector<int> times(40);
        PduGrouper grouper({[&](const PduGroup& message) {
                                const int before = times[message.first];
                                for (const auto* pdus : {&message.parts, &message.faultyCopies})
                                    for (const IndexedPdu& each : *pdus)
                                        ++times[each.index];
                                EXPECT_EQ(times[message.first], before + 1) << seed;
                                EXPECT_EQ(message.firstCopies.size(), message.duplicates) << seed;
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
            150UZ * seed * (seed % 4));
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
    const LogIndex index(*deviceWith(partInHex(1, 3, 2, 'x') + '\n' + partInHex(2, 2, 2, 'b') + "\n00" +
                                     kDeliverTpdu + "\n0001\nwords\n" + partInHex(2, 2, 1, 'a') + '\n' +
                                     sound));
    std::vector<std::string> rows;
    for (const std::size_t message : numbersIn(index.find({}))) {
        const MessageSummary each = index.summaryOf(message);
        rows.push_back(toEnglish(nameOf(each.state)()) + '|' + each.address.toStdString() + '|' +
                       (each.time ? toString(*each.time) : "") + '|' + each.text.left(17).toStdString());
    }
    EXPECT_THAT(rows, ElementsAre("Parts missing|1234||x", "Whole|1234||ab",
                                  "Whole|1234|2026-01-01T00:00:00+00:00|hello", "Faulty|||The data ends too",
                                  testing::StartsWith("Whole|1234||[")));
    EXPECT_THAT(index.summaryOf(0).missing, ElementsAre(1, 3));
    EXPECT_EQ(index.summaryOf(2).type, PduType::Deliver);
    EXPECT_EQ(problemBitsOf(index.problems), "not-hex");

    EXPECT_THAT(index.pdusOf(1),
                ElementsAre(testing::Field(&RawPdu::line, 2U), testing::Field(&RawPdu::line, 6U)));
    EXPECT_THAT(numbersIn(index.find("ELL 234")), ElementsAre(2));
    EXPECT_THAT(numbersIn(index.find("sound")), ElementsAre(5));
    EXPECT_THAT(numbersIn(index.find("", MessageState::PartsMissing)), ElementsAre(0));
    EXPECT_EQ(index.find("4hello").size(), 0U);
    EXPECT_EQ(index.find("").positionOf(4), std::nullopt);
    EXPECT_EQ(index.messageCount(MessageState::Complete), 3U);
}

TEST(LogIndex, GivesAMessageItsOwnDuplicates) {
    const auto line = [](int reference, int sequence) {
        return partInHex(reference, 3, sequence, 'a') + '\n';
    };
    const LogIndex index(*deviceWith(line(1, 2) + line(2, 1) + line(2, 1) + line(1, 1) + kSubmitTpdu + '\n' +
                                     line(1, 2) + line(1, 3) + repeated(line(3, 1), 1000)));
    const auto linesOf = [&](std::size_t message) {
        std::vector<std::size_t> lines;
        std::ranges::transform(index.pdusOf(message), std::back_inserter(lines),
                               [](const RawPdu& pdu) { return *pdu.line; });
        return lines;
    };
    EXPECT_THAT(linesOf(0), ElementsAre(1, 4, 6, 7));
    EXPECT_EQ(index.summaryOf(0).line, 4U);
    EXPECT_THAT(linesOf(1), ElementsAre(2, 3));
    EXPECT_EQ(problemTextOf(index.notesOn(1)), "");
    EXPECT_EQ(linesOf(7).size(), 1 + kMaxCopiesShown);
    EXPECT_THAT(problemTextOf(index.notesOn(7)), HasSubstr("744 more duplicates"));
}

TEST(LogIndex, KeepsEachPduAsItCame) {
    Bytes capture = captureHeader();
    const std::size_t time = capture.size();
    appendPacket(capture, hex(kSubmitTpdu), {.direction = Direction::FromHandset});
    appendPacket(capture, {}, {.broadcast = true});
    capture[time] = 0x69;
    const std::string modem =
        repeated(withTpdus("+CMT: ,20\n00$D\n\n\nAT+CMGS=14\n$S\nOK\n+CUSD: 0,\"C834\",15\n"), 100);
    for (const std::string_view log : {asText(capture), std::string_view(modem)}) {
        const LogIndex index(*deviceWith(log));
        const std::vector<RawPdu> pdus = readAllOf(log).pdus;
        ASSERT_EQ(index.messageCount(), pdus.size());
        for (std::size_t number = 0; const RawPdu& raw : pdus) {
            const RawPdu kept = index.pdu(number++);
            EXPECT_TRUE(kept.octets == raw.octets && kept.line == raw.line && kept.metadata == raw.metadata)
                << number;
        }
    }
}

TEST(LogIndex, SaysThatAMessageWasClosedEarly) {
    std::string log;
    for (std::size_t reference = 0; reference < kTooManyToWait; ++reference)
        log += widePartInHex(reference, 2, 1) + '\n';
    const LogIndex index(*deviceWith(log + widePartInHex(0, 2, 2) + '\n' + widePartInHex(20'000, 2, 2)));
    EXPECT_EQ(problemBitsOf(index.notesOn(0)), "closed-early");
    EXPECT_THAT(index.summaryOf(kTooManyToWait).missing, ElementsAre(1));
    EXPECT_THAT(numbersIn(index.find({}, MessageState::Complete)), ElementsAre(20'000));
    EXPECT_EQ(problemBitsOf(index.notesOn(20'000)), "");
}

TEST(LogIndex, FindsAndShowsTheTextsThatItDoesNotKeep) {
    // Each of these sounds takes four octets, and its name over twenty.
    const std::string sounds = "00410004812143000489"
                               "88" +
                               repeated("0B020003", 34) + '\n';
    const QString text = LogIndex(*deviceWith(sounds)).summaryOf(0).text;
    const std::size_t count = LogIndex::kMaxLongTextBytes / text.size() + 2;
    const std::string parts = "0041000481214300042E2D0003070202" + repeated("0B020003", 10) +
                              "\n0041000481214300080805000307020100"
                              "78\n";
    const LogIndex index(*deviceWith(repeated(sounds, count) + parts + "00"));
    EXPECT_EQ(index.summaryOf(count - 1).text, text);
    EXPECT_EQ(index.find("1234 sound").size(), count + 1);
    EXPECT_EQ(index.summaryOf(count).text, LogIndex(*deviceWith(parts)).summaryOf(0).text);
    EXPECT_THAT(numbersIn(index.find("ends too")), ElementsAre(count + 2));
}

TEST(LogIndex, TakesLessMemoryThanTwiceALogOfShortMessages) {
    const auto allocated = [] { return mallinfo2().uordblks + mallinfo2().hblkhd; };
    const auto log = deviceWith(repeated(kSubmitTpdu + '\n', 20'000));
    const std::size_t before = allocated();
    const LogIndex index(*log);
    const MessageSet all = index.find({});
    EXPECT_LT(allocated(), before + 2 * log->size());
    EXPECT_EQ(all.size(), 20'000U);
}

TEST(LogIndex, KeepsWhatWasReadBeforeACancelAndOnlySoManyProblems) {
    int blocks = 0;
    const LogIndex index(*deviceWith(repeated(kSubmitTpdu + "\nxx\n", 5000)), {},
                         {.cancelled = [&] { return ++blocks > 1; }});
    EXPECT_EQ(index.messageCount(), 2048U);
    ASSERT_EQ(index.problems.size(), 1002U);
    EXPECT_THAT(problemTextOf(std::span(index.problems).last(2)),
                "warning: Left out 1048 more problems of lines or packets.\nerror: Reading was cancelled.\n");
}

}  // namespace
}  // namespace ems::test
