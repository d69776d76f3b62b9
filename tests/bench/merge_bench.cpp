// Merging a message with a picture for 10,000 recipients, from the CSV to the PDUs in hex.
#include "core/document/storage/input.h"
#include "core/io/merge/batch_export.h"
#include "core/io/merge/merge.h"
#include "tests/support/files.h"

#include <benchmark/benchmark.h>

#include <array>

namespace ems::test {
namespace {

constexpr int kMergedRows = 10'000;

/// Names of many lengths, of which every seventh forces UCS-2.
QByteArray guestList(bool oneNumber) {
    constexpr std::array kNames{"Ann", "Bartholomew", "Zoë", "René", "Li", "Maximiliane-Charlotte", "Omar"};
    QByteArray csv = "to;name\r\n";
    for (int row = 0; row < kMergedRows; ++row)
        csv += "+1555" + QByteArray::number(1'000'000 + (oneNumber ? 0 : row)) + ';' +
               kNames[row % kNames.size()] + ' ' + QByteArray::number(row) + "\r\n";
    return csv;
}

void mergeTenThousandRows(benchmark::State& state, const char* example, bool oneNumber) {
    const auto path = sourcePath("examples") / (std::string(example) + ".ems.json");
    Message message = openDocument(QString::fromStdString(path.string())).message;
    message.content.insert(message.content.begin(), TextRun{u"Dear {{name}}, ", {}});
    const QByteArray csv = guestList(oneNumber);
    for ([[maybe_unused]] auto each : state) {
        const Batch batch = mergeMessages(message, csv, "guests.csv");
        Problems problems;
        if (!batch.isSendable() || !exportBatch(batch, *findPduExportFormat("hex"), problems))
            state.SkipWithError("the batch was refused");
        state.counters["segments"] = static_cast<double>(batch.segmentCount());
    }
}
BENCHMARK_CAPTURE(mergeTenThousandRows, birthday, "birthday", false)->Unit(benchmark::kSecond)->UseRealTime();
BENCHMARK_CAPTURE(mergeTenThousandRows, postcard, "postcard", false)->Unit(benchmark::kSecond)->UseRealTime();
BENCHMARK_CAPTURE(mergeTenThousandRows, postcardToOneNumber, "postcard", true)
    ->Unit(benchmark::kSecond)
    ->UseRealTime();

}  // namespace
}  // namespace ems::test
