#include "core/io/testset/test_set.h"

#include "core/analysis/pdu_edit/reassembly_result.h"
#include "core/io/files/message_rendering.h"
#include "core/io/json/document.h"
#include "core/io/testset/test_cases.h"
#include "core/io/testset/test_index.h"
#include "core/platform/files/files.h"

#include <QDir>

namespace ems::testset {

namespace {

constexpr ProblemKind kCannotMakeFolder{"cannot-write", Severity::Error, "",
                                        say("Problem", "Cannot make this folder.")};

/// Reads the PDUs back as the window would.
TestEntry entryOf(std::string name, Phrase tests, std::vector<Bytes> pdus,
                  const DecodeOptions& decodeOptions) {
    std::vector<RawPdu> raw;
    raw.reserve(pdus.size());
    for (const Bytes& pdu : pdus)
        raw.push_back({pdu, raw.size() + 1});
    ReassemblyResult result = reassembleSequence(pduSequenceOf(std::move(raw), decodeOptions));
    return {.name = std::move(name),
            .tests = std::move(tests),
            .pdus = std::move(pdus),
            .arrived = std::make_shared<const DecodedMessage>(std::move(result.decoded)),
            .findings = std::move(result.problems)};
}

Result<TestEntry> entryOf(ValidCase valid, const Address& to, std::uint8_t reference) {
    Envelope& envelope = valid.message.envelope;
    if (traitsOf(envelope.head.type()).hasAddress)
        envelope.head.address = to;
    if (traitsOf(envelope.head.type()).isMessage)
        envelope.reference = reference;
    const Plan plan = planMessage(valid.message);
    if (plan.segments.empty())
        return fail(*std::ranges::find(plan.problems, Severity::Error, &Problem::severity));
    std::vector<Bytes> pdus(plan.segments.size());
    std::ranges::transform(plan.segments, pdus.begin(), &Segment::pdu);
    TestEntry entry =
        entryOf(std::move(valid.name), std::move(valid.tests), std::move(pdus), plan.decodeOptions);
    entry.message = std::move(valid.message);
    return entry;
}

Result<void> writeEntry(const TestEntry& entry, const QDir& folder) {
    const auto pathOf = [&](const char* suffix) {
        return folder.filePath(QString::fromStdString(entry.name + suffix));
    };
    std::string lines;
    for (const Bytes& pdu : entry.pdus)
        lines += toHex(pdu) + '\n';
    Result<void> written = writeFile(pathOf(kPdusSuffix), asBytes(lines));
    if (written && entry.message)
        written = writeFile(pathOf(kDocumentSuffix), asBytes(writeDocument(*entry.message)));
    Problems notes;
    return written ? saveRenderedMessage({entry.arrived}, pathOf(kPictureSuffix), notes) : written;
}

}  // namespace

Result<std::vector<TestEntry>> buildTestSet(const Address& to) {
    std::vector<TestEntry> entries;
    for (const auto casesOf : {textCases, envelopeCases, objectCases}) {
        for (ValidCase& valid : casesOf()) {
            auto entry = entryOf(std::move(valid), to, octet(entries.size()));
            if (!entry)
                return fail(std::move(entry.error()));
            entries.push_back(std::move(*entry));
        }
    }
    for (FaultyCase& faulty : faultyCases(to, octet(entries.size())))
        entries.push_back(entryOf(std::move(faulty.name), std::move(faulty.tests), std::move(faulty.pdus),
                                  {.smsc = true, .type = PduType::Submit}));
    return entries;
}

Result<void> writeTestSet(std::span<const TestEntry> entries, const QString& folder) {
    const QDir directory(diskPath(folder));
    if (!directory.mkpath(QStringLiteral(".")))
        return fail(inFile(kCannotMakeFolder(), folder));
    for (const TestEntry& entry : entries)
        if (auto written = writeEntry(entry, directory); !written)
            return written;
    const auto written =
        writeFile(directory.filePath(QStringLiteral("index.json")), asBytes(jsonIndex(entries)));
    return written ? writeFile(directory.filePath(QStringLiteral("index.html")), asBytes(htmlIndex(entries)))
                   : written;
}

}  // namespace ems::testset
