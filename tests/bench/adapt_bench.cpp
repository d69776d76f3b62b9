// Adapting the examples, with nothing cached.
#include "core/io/json/document.h"
#include "core/media/adapt/adapt.h"
#include "tests/support/files.h"

#include <QElapsedTimer>

#include <benchmark/benchmark.h>

namespace ems {
namespace {

void adaptEachExample(benchmark::State& state) {
    qint64 slowest = 0;
    while (state.KeepRunning()) {
        for (const auto& path : test::filesIn(test::sourcePath("examples"), ".ems.json")) {
            Message master = readDocument(test::contentsOf(path), std::nullopt).message;
            for (const char* profile : {"extended", "basic", "t68i", "p800", "nokia-3310"}) {
                for (const int budget : {1, 2, 3, 6}) {
                    master.options.profile = findProfile(profile);
                    master.options.budget = budget;
                    QElapsedTimer timer;
                    timer.start();
                    benchmark::DoNotOptimize(adaptMessage(master));
                    slowest = std::max(slowest, timer.elapsed());
                }
            }
        }
    }
    state.counters["slowest_ms"] = static_cast<double>(slowest);
}
BENCHMARK(adaptEachExample)->Iterations(1)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace ems
