// Importing icons, with their overlap and octets; fitting a stroke; painting at the element limit.
#include "core/media/vector/painting/freehand.h"
#include "tests/core/media/vector/painting/drawing_helpers.h"
#include "tests/core/media/vector/painting/handwriting.h"
#include "tests/core/media/vector/svg/import.h"
#include "tests/core/media/vector/svg/overlap.h"

#include <benchmark/benchmark.h>

namespace ems::svg {
namespace {

using Files = std::vector<std::filesystem::path>;

/// The time is that of one icon. With several, overlap and share are the worst.
void importIcons(benchmark::State& state, const Files& files) {
    if (!test::haveRsvg()) {
        state.SkipWithError("rsvg-convert is not installed");
        return;
    }
    double overlap = 1;
    double share = 0;
    auto file = files.begin();
    auto& counters = state.counters;
    for ([[maybe_unused]] const auto iteration : state) {
        const QByteArray svg = QByteArray::fromStdString(test::contentsOf(*file++));
        const Bytes stream = importSvg(svg).value().stream;
        state.PauseTiming();
        const double ownOverlap = test::measureOverlap(wvg::readDrawing(stream).drawing.value(), svg).overlap;
        const double ownShare = static_cast<double>(stream.size()) / static_cast<double>(svg.size());
        overlap = std::min(overlap, ownOverlap);
        share = std::max(share, ownShare);
        counters["octets"].value += static_cast<double>(stream.size());
        if (files.size() > 1) {
            counters["mean_overlap"].value += ownOverlap / static_cast<double>(files.size());
            counters["misses"].value += ownOverlap < 0.85 || 3 * ownShare > 1 ? 1 : 0;
        }
        state.ResumeTiming();
    }
    counters["octets"].flags = benchmark::Counter::kAvgIterations;
    counters["overlap"] = overlap;
    counters["share_of_svg"] = share;
}

void registerIcons(const std::string& name, const Files& files) {
    benchmark::RegisterBenchmark(("drawingImport/" + name).c_str(), importIcons, files)
        ->Iterations(std::ssize(files))
        ->Unit(benchmark::kMillisecond);
}

[[maybe_unused]] const bool kIconsRegistered = [] {
    if (const auto corpus = test::sharedPath("corpus/files/svg"); std::filesystem::exists(corpus)) {
        for (const auto& file : test::filesIn(corpus, ".svg"))
            registerIcons(file.stem(), {file});
    }
    for (const char* folder : test::iconFolders()) {
        if (std::filesystem::exists(folder))
            registerIcons(folder + std::string_view("/usr/share/").size(), test::filesIn(folder, ".svg"));
    }
    return true;
}();

void drawingFitStroke(benchmark::State& state) {
    const QPolygonF word = test::handwrittenHello();
    wvg::Path path;
    for ([[maybe_unused]] const auto iteration : state)
        path = drawing::fitStroke(word, 2.5);
    const wvg::WvgDrawing pad{.width = 480, .height = 200, .pages = {{{{wvg::Shape{path}}}}}};
    state.counters["octets"] = static_cast<double>(fitAtDetail(pad, kDefaultDetail).value().stream.size());
}

/// Nearly a million copies of one element, 512 pixels wide.
void drawingPaintAtLimit(benchmark::State& state, wvg::WvgElement element) {
    element.id = 1;
    const wvg::ReuseArray full{16, 16, 4, 4};
    const wvg::WvgDrawing million = test::makeDrawing({element,
                                                       {wvg::Reuse{1, {}, full}, 2},
                                                       {wvg::Reuse{2, {}, full}, 3},
                                                       {wvg::Reuse{3, {}, {14, 1, 1, 0}}}});
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(drawing::render(million, 512));
}

wvg::Path scribble() {
    wvg::Path path;
    for (int index = 0; index < 300; ++index)
        path.nodes.push_back({{index * 37 % 101 * 0.9, index * 61 % 97 * 0.9}});
    return path;
}

BENCHMARK(drawingFitStroke)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(drawingPaintAtLimit, dots, test::stroked(wvg::Path{{{{9, 9}}}}))
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(drawingPaintAtLimit, fills, test::filled(test::square(50, 50, 90)))
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(drawingPaintAtLimit, scribbles, test::stroked(scribble()))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(drawingPaintAtLimit, dotted,
                  test::stroked(wvg::Ellipse{{50, 50}, 80, 80}, wvg::LineWidth::Fine, wvg::LineType::Dotted))
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(drawingPaintAtLimit, text,
                  test::stroked(wvg::TextShape{{0, 0}, 9, 0, u"The quick brown fox"}))
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace ems::svg
