#include "core/analysis/compare/comparison.h"
#include "tests/core/analysis/pdu_edit/samples.h"

#include <gmock/gmock.h>

#include <algorithm>

namespace ems::test {
namespace {

void listDifferences(std::span<const ComparedField> fields, std::string& words) {
    for (const ComparedField& field : fields) {
        const auto side = [&field](std::size_t index) {
            return field.fields[index] ? toString(field.fields[index]->value) + field.bits[index] : "-";
        };
        if (field.status == DiffStatus::Differs && !field.children.empty())
            listDifferences(field.children, words);
        else if (field.status != DiffStatus::Same)
            words += std::string(field.fields[field.fields[0] ? 0 : 1]->spec->name) + ' ' + side(0) + '>' +
                     side(1) + "; ";
    }
}

std::string differencesOf(const std::vector<std::string_view>& first,
                          const std::vector<std::string_view>& second) {
    std::vector<DecodedPdu> decoded;
    decoded.reserve(first.size() + second.size());
    const auto read = [&decoded](const std::vector<std::string_view>& pdus) {
        std::vector<NumberedPdu> numbered(pdus.size());
        std::ranges::transform(pdus, numbered.begin(), [&](std::string_view pdu) {
            const DecodedPdu& added = decoded.emplace_back(explainedPdu(pdu));
            return NumberedPdu{added.sequence(), &added};
        });
        return numbered;
    };
    const Comparison comparison = compare(read(first), read(second));
    std::string words;
    for (const ComparedPdu& pdu : comparison.pdus) {
        if (pdu.indices[0] && pdu.indices[1])
            listDifferences(pdu.fields, words);
        else
            words += pdu.indices[0] ? "PDU only first; " : "PDU only second; ";
    }
    return words + std::to_string(comparison.differences);
}

TEST(Comparison, FindsNothingBetweenEqualMessages) {
    EXPECT_EQ(differencesOf({kPartA, kPartB}, {kPartA, kPartB}), "0");
}

TEST(Comparison, NamesTheInnermostFieldThatDiffers) {
    EXPECT_EQ(differencesOf({kHello}, {"00 21 07 04812143 00 00 05 EA329BFD06"}),
              "TP-SRR 0>1; TP-MR 0>7; character h>j; 3");
}

TEST(Comparison, AnInsertionDoesNotShiftWhatFollows) {
    EXPECT_EQ(differencesOf({"00 01 00 04812143 00 08 06 006100620063"},
                            {"00 01 00 04812143 00 08 08 0061007800620063"}),
              "TP-UDL 6>8; character ->x; 2");
}

TEST(Comparison, PairsSegmentsByTheirNumbers) {
    EXPECT_EQ(differencesOf({kPartA, kPartB, kPartC}, {kPartA, kPartC}), "PDU only first; 1");
}

TEST(Comparison, SeesBitsThatHaveNoValue) {
    EXPECT_THAT(differencesOf({kHello}, {"00 01 00 04812143 00 00 05 E8329BFD86"}),
                testing::EndsWith("00000>10000; 1"));
}

}  // namespace
}  // namespace ems::test
