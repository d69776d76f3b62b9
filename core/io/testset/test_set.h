#pragma once

#include "core/sms/reassembly/decoded_message.h"

#include <QString>

namespace ems::testset {

/// One case as it is sent and as it arrives.
struct TestEntry {
    std::string name;
    Phrase tests;
    std::optional<Message> message;  ///< None for a faulty case, which no document gives.
    std::vector<Bytes> pdus;
    std::shared_ptr<const DecodedMessage> arrived;
    Problems findings;  ///< Those of the conformance check and of the diagnosis.
};

/// Fails for an address that a PDU cannot hold.
Result<std::vector<TestEntry>> buildTestSet(const Address& to);

/// Writes the files of each entry, index.html and index.json. It makes the folder if needed, and replaces
/// only files of those names. Needs a QGuiApplication.
Result<void> writeTestSet(std::span<const TestEntry> entries, const QString& folder);

}  // namespace ems::testset
