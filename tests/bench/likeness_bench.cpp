// How like their sources the photos and the SVG artwork of the corpus look, by the measure that comes with
// it.
#include "core/io/files/file_formats.h"
#include "core/media/imaging/image.h"
#include "tests/core/media/vector/painting/drawing_helpers.h"
#include "tests/core/media/vector/svg/import.h"
#include "tests/core/media/vector/svg/overlap.h"

#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace ems {
namespace {

/// Nothing if the measure cannot be run.
std::optional<double> likenessOf(const char* kind, const QImage& source, const QImage& result) {
    const QTemporaryDir folder;
    const QStringList files{folder.filePath("source.png"), folder.filePath("result.png")};
    source.save(files[0]);
    result.save(files[1]);
    QProcess measure;
    measure.start("/usr/bin/python3",
                  QStringList{test::sharedPath("tools/likeness.py").c_str(), kind} + files);
    return measure.waitForFinished() && measure.exitCode() == 0 ? std::optional(measure.readAll().toDouble())
                                                                : std::nullopt;
}

void fitPhotos(benchmark::State& state) {
    const auto folder = test::sharedPath("corpus/files/photos");
    if (!std::filesystem::exists(folder)) {
        state.SkipWithError("the corpus is not beside this checkout");
        return;
    }
    const auto files = test::filesIn(folder, ".png");
    for (auto path = files.begin(); state.KeepRunning(); ++path) {
        const InputFile file{QByteArray::fromStdString(test::contentsOf(*path)), path->c_str()};
        Problems notes;
        const Media media =
            importFile(file, {.budget = SegmentBudget{static_cast<int>(state.range(0))}}, notes)
                .value()
                .at(0);
        state.PauseTiming();
        const double decibels =
            likenessOf("photo", QImage::fromData(file.contents), imaging::toImage(framesOf(media)[0]))
                .value();
        state.counters[path->stem()] = decibels;
        state.counters["mean_dB"].value += decibels / static_cast<double>(state.max_iterations);
        state.ResumeTiming();
    }
}
BENCHMARK(fitPhotos)
    ->ArgName("segments")
    ->Arg(6)
    ->Arg(10)
    ->Iterations(3)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

void importArtwork(benchmark::State& state, const char* kind) {
    constexpr int kWidth = 128;
    constexpr double kMostWrongInAMatch = 0.02;
    const auto folder = test::sharedPath("corpus/files/svg-artwork") / kind;
    if (!std::filesystem::exists(folder)) {
        state.SkipWithError("the corpus is not beside this checkout");
        return;
    }
    const auto files = test::filesIn(folder, ".svg");
    for (auto path = files.begin(); state.KeepRunning(); ++path) {
        const QByteArray file = QByteArray::fromStdString(test::contentsOf(*path));
        const Bytes stream = svg::importSvg(file).value().stream;
        state.PauseTiming();
        const QImage result = drawing::render(wvg::readDrawing(stream).drawing.value(), kWidth).image;
        state.counters["matches"].value +=
            likenessOf("artwork", test::rsvgImage(file, kWidth), result).value() < kMostWrongInAMatch ? 1 : 0;
        state.counters["mean_octets"].value +=
            static_cast<double>(stream.size()) / static_cast<double>(files.size());
        state.ResumeTiming();
    }
}
BENCHMARK_CAPTURE(importArtwork, features, "resvg")
    ->Iterations(120)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();
BENCHMARK_CAPTURE(importArtwork, emoji, "noto")->Iterations(50)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(importArtwork, flags, "flags")
    ->Iterations(50)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

}  // namespace
}  // namespace ems
