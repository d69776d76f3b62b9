// Long logs: emsc decode beside tshark, as whole processes, and the index for the window.
#include "core/io/logs/log_index.h"
#include "core/io/pdu_export/export_formats.h"
#include "core/platform/files/files.h"
#include "core/sms/reassembly/read_back.h"

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <chrono>
#include <random>

namespace ems {
namespace {

constexpr std::size_t kLogPdus = 50'000;

/// Of ten messages, seven have one segment and three have two or three; one is in UCS-2, and one has a style
/// and a sound.
Message loggedMessage(std::size_t number, std::mt19937& random) {
    const std::size_t length = number % 10 < 3 ? 170 + random() % 250 : 20 + random() % 50;
    std::u16string words = number % 10 == 5 ? u"Привет " : u"";
    while (words.size() < length)
        words +=
            std::array{u"see ", u"you ", u"at ", u"the ", u"station ", u"tomorrow, ", u"9:30 "}[random() % 7];
    words.resize(length);
    Message message{.content = {TextRun{words, {.bold = number % 10 == 7}}}};
    if (number % 10 == 7)
        message.content.emplace_back(Object{PredefinedSound{3}});
    message.envelope.head = {.kind = Deliver{{2026, 3, 14, 15, 9, 26}},
                             .smsc = parseAddress("+15555550199"),
                             .address = parseAddress("+1555555" + std::to_string(1000 + random() % 9000))};
    return message;
}

/// One long message in a hundred lacks a part. The first of all does, so all output must wait for the end.
std::vector<DecodedPdu> loggedPdus(unsigned seed) {
    std::mt19937 random(seed);
    std::vector<DecodedPdu> pdus;
    for (std::size_t number = 0; pdus.size() < kLogPdus; ++number) {
        std::vector<DecodedPdu> parts = readBack(planMessage(loggedMessage(number, random))).parts;
        std::move(parts.begin() + (number % 330 == 0 ? 1 : 0), parts.end(), std::back_inserter(pdus));
    }
    pdus.resize(kLogPdus);
    return pdus;
}

struct LogFiles {
    LogFiles() {
        Problems ignored;
        std::string tenfold;
        for (unsigned seed = 10; seed-- > 0;) {
            const std::vector<DecodedPdu> pdus = loggedPdus(seed);
            tenfold += exportPdusAs(pdus, *findPduExportFormat("hex"), ignored).value();
            if (seed > 0)
                continue;
            for (const char* format : {"hex", "pcap"})
                writeFile(folder.filePath(format),
                          asBytes(exportPdusAs(pdus, *findPduExportFormat(format), ignored).value()))
                    .value();
        }
        writeFile(folder.filePath("tenfold"), asBytes(tenfold)).value();
    }

    QTemporaryDir folder;
};

const QTemporaryDir& logFolder() {
    static const LogFiles files;
    return files.folder;
}

double cpuSecondsOfChildren() {
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

struct Contender {
    const char* name;
    QStringList command;
    double seconds = 0;
    double cpuSeconds = 0;
    double peakMegabytes = 0;
};

/// GNU time gives the peak memory, which for a child of this process would start at this process's.
bool runContender(Contender& contender) {
    QProcess process;
    process.setWorkingDirectory(logFolder().path());
    process.setStandardOutputFile(QProcess::nullDevice());
    process.setStandardErrorFile(QProcess::nullDevice());
    const double before = cpuSecondsOfChildren();
    const auto start = std::chrono::steady_clock::now();
    process.start("time", QStringList{"-f", "%M", "-o", "peak"} + contender.command);
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        return false;
    contender.seconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    contender.cpuSeconds += cpuSecondsOfChildren() - before;
    contender.peakMegabytes = readFile(logFolder().filePath("peak")).value().trimmed().toDouble() / 1024;
    return true;
}

/// They take turns, so that the machine's load weighs on all alike.
void decodeALog(benchmark::State& state) {
    std::array contenders{Contender{"emsc", {EMS_EMSC_PATH, "decode", "hex"}},
                          Contender{"emscPcap", {EMS_EMSC_PATH, "decode", "pcap"}},
                          Contender{"emscTenfold", {EMS_EMSC_PATH, "decode", "tenfold"}},
                          Contender{"emscStart", {EMS_EMSC_PATH, "--version"}},
                          Contender{"tshark",
                                    {"tshark", "-n", "-r", "pcap", "-T", "fields", "-e", "gsm_sms.tp-oa",
                                     "-e", "gsm_sms.sms_text"}}};
    logFolder();
    while (state.KeepRunning())
        if (!std::ranges::all_of(contenders, runContender))
            state.SkipWithError("emsc, tshark or GNU time failed");
    for (const Contender& each : contenders) {
        state.counters[std::string(each.name) + "CpuMs"] = {each.cpuSeconds * 1000,
                                                            benchmark::Counter::kAvgIterations};
        state.counters[std::string(each.name) + "Ms"] = {each.seconds * 1000,
                                                         benchmark::Counter::kAvgIterations};
        state.counters[std::string(each.name) + "MB"] = each.peakMegabytes;
    }
    state.counters["timesAsFast"] = contenders.back().seconds / contenders[0].seconds;
    state.counters["tenfoldRatio"] = contenders[2].seconds / contenders[0].seconds;
}
BENCHMARK(decodeALog)->Iterations(20)->Unit(benchmark::kMillisecond)->UseRealTime();

LogIndex indexOfTheLog() {
    return indexLog(*openLog(logFolder().filePath("hex")).value());
}

void indexALog(benchmark::State& state) {
    logFolder();
    while (state.KeepRunning())
        state.counters["messages"] = static_cast<double>(indexOfTheLog().messages.size());
}
BENCHMARK(indexALog)->Unit(benchmark::kMillisecond);

void searchALog(benchmark::State& state) {
    const LogIndex index = indexOfTheLog();
    while (state.KeepRunning())
        state.counters["found"] = static_cast<double>(index.find("привет station").size());
}
BENCHMARK(searchALog)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace ems
