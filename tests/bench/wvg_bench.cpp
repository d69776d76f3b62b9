#include "core/content/wvg/reader.h"
#include "core/content/wvg/rounding.h"

#include <benchmark/benchmark.h>

#include <random>

namespace ems::wvg {
namespace {

/// Strokes of 25 points that wander over the picture, straight and curved by turns.
WvgDrawing wanderingStrokes(std::int64_t points) {
    std::mt19937 random(1);
    const auto share = [&] { return static_cast<double>(random() % 1000) / 1000; };
    WvgDrawing drawing;
    for (std::int64_t stroke = 0; stroke < points / 25; ++stroke) {
        Path path;
        Point at{20 + 60 * share(), 20 + 60 * share()};
        for (int index = 0; index < 25; ++index) {
            path.nodes.push_back({at, stroke % 2 == 0 || index % 3 == 0});
            at = {at.x + 6 * share() - 3, at.y + 6 * share() - 3};
        }
        drawing.pages.front().elements.push_back({Shape{path, {.line = {octet(stroke % 3 * 85)}}}});
    }
    return drawing;
}

void wvgEncode(benchmark::State& state) {
    const WvgDrawing drawing = wanderingStrokes(state.range(0));
    std::size_t octets = 0;
    for ([[maybe_unused]] auto each : state)
        octets = encode(drawing).value().stream.size();
    state.counters["octets"] = static_cast<double>(octets);
}
BENCHMARK(wvgEncode)->Arg(100)->Arg(500)->Arg(10'000)->Unit(benchmark::kMillisecond);

void wvgRead(benchmark::State& state) {
    const Bytes stream = encode(wanderingStrokes(state.range(0))).value().stream;
    for ([[maybe_unused]] auto each : state)
        benchmark::DoNotOptimize(readDrawing(stream));
}
BENCHMARK(wvgRead)->Arg(500)->Arg(10'000)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace ems::wvg
