#include "core/base/alphabet/data_coding.h"

#include <gtest/gtest.h>

namespace ems {
namespace {

TEST(DataCoding, EveryGroupIsWrittenAndRead) {
    using enum Alphabet;
    const std::vector<std::pair<std::uint8_t, DataCoding>> cases{
        {0x00, {Gsm7}},
        {0x04, {EightBit}},
        {0x08, {Ucs2}},
        {0x10, {Gsm7, {.messageClass = 0}}},
        {0x1B, {Ucs2, {.messageClass = 3}}},
        {0x20, {Gsm7, {}, true}},
        {0x48, {Ucs2, {.autoDelete = true}}},
        {0x76, {EightBit, {.messageClass = 2, .autoDelete = true}, true}},
        {0xC8, {Gsm7, {.waiting = WaitingIndication{WaitingKind::Voicemail, true, false}}}},
        {0xD1, {Gsm7, {.waiting = WaitingIndication{WaitingKind::Fax, false, true}}}},
        {0xEA, {Ucs2, {.waiting = WaitingIndication{WaitingKind::Email, true, true}}}},
        {0xF1, {Gsm7, {.messageClass = 1, .classGroup = true}}},
        {0xF6, {EightBit, {.messageClass = 2, .classGroup = true}}},
    };
    for (const auto& [dcs, coding] : cases) {
        EXPECT_EQ(decodeDcs(dcs), coding) << int{dcs};
        EXPECT_EQ(encodeDcs(coding), dcs);
    }
}

TEST(DataCoding, ReservedCodingsReadAsTheDefaultAlphabet) {
    for (const int dcs : {0x0C, 0x80, 0x98, 0xBF})
        EXPECT_EQ(decodeDcs(octet(dcs)), DataCoding{}) << dcs;
}

TEST(DataCoding, Ucs2LeavesTheClassGroupForTheGeneralOne) {
    EXPECT_EQ(encodeDcs({Alphabet::Ucs2, {.messageClass = 1, .classGroup = true}}), 0x19);
}

TEST(DataCoding, WhatNoGroupCanSayHasNoCode) {
    EXPECT_FALSE(encodeDcs({Alphabet::EightBit, {.waiting = WaitingIndication{}}}));
    EXPECT_FALSE(encodeDcs({Alphabet::Ucs2, {.waiting = WaitingIndication{.store = false}}}));
    EXPECT_FALSE(encodeDcs({Alphabet::Gsm7, {.messageClass = 1, .waiting = WaitingIndication{}}}));
}

TEST(DataCoding, CompressedTextIsCountedInOctets) {
    EXPECT_EQ(payloadAlphabetOf(decodeDcs(0x20)), Alphabet::EightBit);
}

}  // namespace
}  // namespace ems
