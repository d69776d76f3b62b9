#pragma once

#include "core/sms/message/message.h"

/// The messages of `emsc testset` (docs/command-line.md#testset).
namespace ems::testset {

struct ValidCase {
    std::string name;  ///< Of its files. It starts with its group, such as "text-".
    Phrase tests;
    Message message;  ///< Without an address or a concatenation reference.
};

/// At the limits of segments, in each alphabet.
std::vector<ValidCase> textCases();
/// The flags and coding schemes, and each control element.
std::vector<ValidCase> envelopeCases();
/// Styles, and each kind of object in each way to code it.
std::vector<ValidCase> objectCases();

struct FaultyCase {
    std::string name;
    Phrase tests;
    std::vector<Bytes> pdus;  ///< SMS-SUBMIT with an SMSC prefix, in the order of sending.
};

/// `to` must be valid. Concatenation references count up from `firstReference`, so that a receiver joins no
/// parts of two cases.
std::vector<FaultyCase> faultyCases(const Address& to, std::uint8_t firstReference);

/// Text in which every tenth character ends the count so far, so that a loss is seen: "--------10--------20".
std::u16string rulerText(std::size_t length, char16_t filler = u'-');

}  // namespace ems::testset
