// Whether time and memory grow in step with the input: emsc on a file of a usual size, and on one ten times
// that.
#include "core/melody/imelody.h"
#include "core/midi/smf.h"
#include "core/midi/tunes.h"
#include "core/qt/files.h"
#include "core/wvg/rounding.h"
#include "tests/support/content.h"

#include <QProcess>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <array>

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
    return std::string(asText(midi::writeSmf(midi::songOf(tune, 1, unused).value())));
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
    wvg::Drawing drawing{.width = 100, .height = 100};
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
    const char* suffix;
    const char* command;  ///< IN stands for the file.
};

double childMilliseconds() {
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1e3 +
           static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e3;
}

/// A file of one part shows what a start costs, which is taken off the other two before they are compared.
void growTenTimes(benchmark::State& state, const Job& job) {
    const QTemporaryDir folder;
    const std::array sizes{1UZ, job.usualSize, 10 * job.usualSize};
    const auto nameOf = [&](std::size_t index) { return QString::number(index) + u'.' + job.suffix; };
    for (std::size_t index = 0; index < sizes.size(); ++index)
        writeFile(folder.filePath(nameOf(index)), asBytes(job.make(sizes[index]))).value();
    std::array<double, 3> milliseconds{};
    std::array<double, 3> megabytes{};
    while (state.KeepRunning()) {
        for (std::size_t index = 0; index < sizes.size(); ++index) {
            QProcess process;
            process.setWorkingDirectory(folder.path());
            process.setStandardOutputFile(QProcess::nullDevice());
            process.setStandardErrorFile(QProcess::nullDevice());
            const double before = childMilliseconds();
            process.start("time", QStringList{"-f", "%M", "-o", "peak", EMS_EMSC_PATH} +
                                      QString(job.command).replace("IN", nameOf(index)).split(u' '));
            if (!process.waitForFinished(-1) || process.exitCode() != 0)
                return state.SkipWithError("emsc or GNU time failed");
            milliseconds[index] += childMilliseconds() - before;
            megabytes[index] = readFile(folder.filePath("peak")).value().trimmed().toDouble() / 1024;
        }
    }
    const std::array<std::string, 3> names{"start", "usual", "tenfold"};
    for (std::size_t index = 0; index < sizes.size(); ++index) {
        state.counters[names[index] + "CpuMs"] = {milliseconds[index], benchmark::Counter::kAvgIterations};
        state.counters[names[index] + "MB"] = megabytes[index];
    }
    state.counters["timeRatio"] = (milliseconds[2] - milliseconds[0]) / (milliseconds[1] - milliseconds[0]);
}

void tenRounds(benchmark::internal::Benchmark* each) {
    each->Iterations(10)->Unit(benchmark::kMillisecond)->UseRealTime();
}

// The usual document adds only a millisecond to the start, which takes many rounds to see.
BENCHMARK_CAPTURE(growTenTimes, document, {documentOf, 40, "ems.json", "encode IN"})
    ->Apply(tenRounds)
    ->Iterations(300);
BENCHMARK_CAPTURE(growTenTimes, iMelody, {iMelodyOf, 1000, "imy", "convert IN out.imy"})->Apply(tenRounds);
BENCHMARK_CAPTURE(growTenTimes, rtttl, {rtttlOf, 1000, "rtttl", "convert IN out.rtttl"})->Apply(tenRounds);
BENCHMARK_CAPTURE(growTenTimes, midi, {midiOf, 1000, "mid", "convert IN out.mid"})->Apply(tenRounds);
BENCHMARK_CAPTURE(growTenTimes, midiToMelody, {midiOf, 1000, "mid", "convert IN out.imy"})->Apply(tenRounds);
BENCHMARK_CAPTURE(growTenTimes, contacts, {contactsOf, 1000, "vcf", "convert IN out.vcf"})->Apply(tenRounds);
BENCHMARK_CAPTURE(growTenTimes, events, {eventsOf, 500, "ics", "convert IN out.vcs"})->Apply(tenRounds);
BENCHMARK_CAPTURE(growTenTimes, svg, {svgOf, 200, "svg", "convert IN out.wvg"})->Apply(tenRounds);
BENCHMARK_CAPTURE(growTenTimes, wvg, {wvgOf, 500, "wvg", "convert IN out.svg"})->Apply(tenRounds);

}  // namespace
}  // namespace ems::growth
