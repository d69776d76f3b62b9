// Whether time and memory grow in step with the input: a file of a usual size, and one ten times that.
#include "core/content/melody/imelody.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tune_conversion.h"
#include "core/content/wvg/rounding.h"
#include "core/io/files/file_formats.h"
#include "core/io/json/document.h"
#include "core/media/render/message_image.h"
#include "core/platform/files/files.h"
#include "core/sms/planner/plan.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/support/content.h"

#include <QProcess>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

#include <array>
#include <ctime>

namespace ems::growth {
namespace {

using test::repeated;

/// Each of these makes a file of `size` like parts.
std::string documentOf(std::size_t size) {
    const std::string row = R"(".##..##.########",)";
    const std::string part =
        R"({"type": "text", "text": "See you at the old harbour at seven. ", "bold": true},)"
        R"({"type": "picture", "pixels": [)" +
        repeated(row, 15) + R"("................"]},)";
    return R"({"content": [)" + repeated(part, size) + R"({"type": "text", "text": "Bye"}]})";
}

std::string iMelodyOf(std::size_t size) {
    return "BEGIN:IMELODY\nMELODY:" + repeated("*4c4e4g4r4*5c4#d4*4a3.b4\n ", size) + "c2\nEND:IMELODY\n";
}

std::string rtttlOf(std::size_t size) {
    return "Run:d=16,o=5,b=120:" + repeated("c,e,g,p,c6,d#6,8a.,b,", size) + "4c\n";
}

std::string midiOf(std::size_t size) {
    Problems unused;
    const melody::Tune tune = melody::readIMelody(iMelodyOf(size)).value();
    return std::string(asText(midi::writeSmf(midi::tuneToSong(tune, 1, unused).value())));
}

std::string contactsOf(std::size_t size) {
    return repeated("BEGIN:VCARD\nVERSION:3.0\nFN:Front desk\nTEL;TYPE=WORK:+1 555 555 0100\n"
                    "ADR:;;1 Mill Lane;Town\nEMAIL:desk@example.org\nEND:VCARD\n",
                    size);
}

std::string eventsOf(std::size_t size) {
    std::string file = "BEGIN:VCALENDAR\nVERSION:2.0\n";
    for (std::size_t number = 0; number < size; ++number)
        file.append("BEGIN:VEVENT\nUID:")
            .append(std::to_string(number))
            .append("\nSUMMARY:Choir\nDTSTART;TZID=Europe/Paris:20260314T150000\nRRULE:FREQ=WEEKLY;COUNT=5\n"
                    "END:VEVENT\n");
    return file + "END:VCALENDAR\n";
}

/// Corners that differ from one shape to the next.
wvg::Point cornerOf(std::size_t shape, std::size_t corner) {
    return {static_cast<double>((shape * 37 + corner * corner * 11) % 97),
            static_cast<double>((shape * 53 + corner * (shape % 7 + 5)) % 89)};
}

std::string svgOf(std::size_t size) {
    std::string file = R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">)";
    for (std::size_t shape = 0; shape < size; ++shape) {
        file += R"(<polyline fill="none" stroke="black" points=")";
        for (std::size_t corner = 0; corner < 5; ++corner) {
            const wvg::Point at = cornerOf(shape, corner);
            file.append(std::to_string(at.x)).append(",").append(std::to_string(at.y)).append(" ");
        }
        file += "\"/>\n";
    }
    return file + "</svg>\n";
}

std::string wvgOf(std::size_t size) {
    wvg::WvgDrawing drawing{.width = 100, .height = 100};
    for (std::size_t shape = 0; shape < size; ++shape) {
        wvg::Path path;
        for (std::size_t corner = 0; corner < 5; ++corner)
            path.nodes.push_back({cornerOf(shape, corner)});
        drawing.pages.front().elements.push_back({wvg::Shape{path}});
    }
    return std::string(asText(wvg::encode(drawing).value().stream));
}

struct Job {
    std::string (*make)(std::size_t);
    std::size_t usualSize;
    QString from;  ///< The file's suffix.
    QString to;    ///< The suffix that it is converted to; none for a document, which is encoded.
};

/// What emsc does between its start and its end. A start takes longer than a usual file, and varies by more.
bool doJob(const QString& in, const QString& out) {
    if (out.isEmpty()) {
        const QByteArray contents = readFile(in).value();
        return !planMessage(readDocument(contents.toStdString(), {}).message).segments.empty();
    }
    Problems notes;
    const ImportOptions options{.convertTo = findFileFormat(suffixOf(out))->kind, .rasterize = false};
    const auto media = importFile({readFile(in).value(), in}, options, notes);
    return media && exportFile({*media, out}, notes);
}

/// Of the whole of emsc; 0 where it or GNU time fails.
double peakMegabytesOf(const QString& in, const QString& out) {
    QProcess process;
    process.setStandardOutputFile(QProcess::nullDevice());
    process.setStandardErrorFile(QProcess::nullDevice());
    const QString peak = in + ".peak";
    process.start("time", QStringList{"-f", "%M", "-o", peak, EMS_EMSC_PATH} +
                              (out.isEmpty() ? QStringList{"encode", in} : QStringList{"convert", in, out}));
    return process.waitForFinished(-1) && process.exitCode() == 0
               ? readFile(peak).value().trimmed().toDouble() / 1024
               : 0;
}

/// The two sizes take turns, so that a busy machine slows both alike.
void growTenTimes(benchmark::State& state, const Job& job) {
    struct Size {
        std::string name;
        std::size_t parts;
        double milliseconds = 0;
    };
    std::array sizes{Size{"usual", job.usualSize}, Size{"tenfold", 10 * job.usualSize}};
    const QTemporaryDir folder;
    const auto pathOf = [&](const Size& size) {
        return folder.filePath(QString::fromStdString(size.name) + u'.' + job.from);
    };
    const QString out = job.to.isEmpty() ? QString() : folder.filePath("out." + job.to);
    for (const Size& size : sizes) {
        writeFile(pathOf(size), asBytes(job.make(size.parts))).value();
        const double megabytes = peakMegabytesOf(pathOf(size), out);
        if (megabytes == 0 || !doJob(pathOf(size), out))
            return state.SkipWithError("The job, emsc or GNU time failed.");
        state.counters[size.name + "MB"] = megabytes;
    }
    while (state.KeepRunning()) {
        for (Size& size : sizes) {
            const std::clock_t start = std::clock();
            benchmark::DoNotOptimize(doJob(pathOf(size), out));
            size.milliseconds += 1e3 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
        }
    }
    for (const Size& size : sizes)
        state.counters[size.name + "CpuMs"] = {size.milliseconds, benchmark::Counter::kAvgIterations};
    state.counters["timeRatio"] = sizes[1].milliseconds / sizes[0].milliseconds;
}

Content latinAndHebrewOf(std::size_t size) {
    return {test::text(fromUtf8(repeated("ab אב ", size)))};
}

Content styleRunsOf(std::size_t size) {
    Content content;
    for (std::size_t run = 0; run < size; ++run)
        appendText(content, u"word ", run % 2 == 0 ? test::kBold : test::kItalic);
    return content;
}

/// Lays out and paints one paragraph, as `emsc render` does.
void renderTenTimes(benchmark::State& state, Content (*make)(std::size_t), std::size_t usualSize) {
    const auto sent = [make](std::size_t size) {
        return std::make_shared<const DecodedMessage>(readBack(planMessage({.content = make(size)})));
    };
    const std::array messages{sent(usualSize), sent(10 * usualSize)};
    std::array<double, 2> milliseconds{};
    while (state.KeepRunning()) {
        for (std::size_t index = 0; index < messages.size(); ++index) {
            const std::clock_t start = std::clock();
            if (!messages[index]->readable() || !renderImage(messages[index], 0))
                return state.SkipWithError("The message cannot be sent or rendered.");
            milliseconds[index] += 1e3 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
        }
    }
    state.counters["usualCpuMs"] = {milliseconds[0], benchmark::Counter::kAvgIterations};
    state.counters["tenfoldCpuMs"] = {milliseconds[1], benchmark::Counter::kAvgIterations};
    state.counters["timeRatio"] = milliseconds[1] / milliseconds[0];
}

void inRounds(benchmark::internal::Benchmark* each) {
    each->Iterations(30)->Unit(benchmark::kMillisecond)->UseRealTime();
}

BENCHMARK_CAPTURE(growTenTimes, document, {documentOf, 40, "ems.json", ""})->Apply(inRounds);
BENCHMARK_CAPTURE(growTenTimes, iMelody, {iMelodyOf, 1000, "imy", "imy"})->Apply(inRounds);
BENCHMARK_CAPTURE(growTenTimes, rtttl, {rtttlOf, 1000, "rtttl", "rtttl"})->Apply(inRounds);
BENCHMARK_CAPTURE(growTenTimes, midi, {midiOf, 1000, "mid", "mid"})->Apply(inRounds);
BENCHMARK_CAPTURE(growTenTimes, midiToMelody, {midiOf, 1000, "mid", "imy"})->Apply(inRounds);
BENCHMARK_CAPTURE(growTenTimes, contacts, {contactsOf, 1000, "vcf", "vcf"})->Apply(inRounds);
BENCHMARK_CAPTURE(growTenTimes, events, {eventsOf, 500, "ics", "vcs"})->Apply(inRounds);
BENCHMARK_CAPTURE(growTenTimes, svg, {svgOf, 200, "svg", "wvg"})->Apply(inRounds);
BENCHMARK_CAPTURE(growTenTimes, wvg, {wvgOf, 500, "wvg", "svg"})->Apply(inRounds);
BENCHMARK_CAPTURE(renderTenTimes, latinAndHebrew, latinAndHebrewOf, 280)->Apply(inRounds);
BENCHMARK_CAPTURE(renderTenTimes, styleRuns, styleRunsOf, 300)->Apply(inRounds);

}  // namespace
}  // namespace ems::growth
