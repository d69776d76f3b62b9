// Long logs: emsc decode beside tshark, as whole processes, and the index for the window.
#include "core/io/logs/log_index.h"
#include "core/io/logs/pcap.h"
#include "core/io/pdu_export/export_formats.h"
#include "core/platform/files/files.h"
#include "core/sms/reassembly/read_back.h"

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>
#include <QThread>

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
    return LogIndex(*openLog(logFolder().filePath("hex")).value());
}

void indexALog(benchmark::State& state) {
    logFolder();
    while (state.KeepRunning())
        state.counters["messages"] = static_cast<double>(indexOfTheLog().messageCount());
}
BENCHMARK(indexALog)->Unit(benchmark::kMillisecond);

void searchALog(benchmark::State& state) {
    const LogIndex index = indexOfTheLog();
    while (state.KeepRunning())
        state.counters["found"] = static_cast<double>(index.find("привет station").size());
}
BENCHMARK(searchALog)->Unit(benchmark::kMillisecond);

/// A kind of log for the memory benchmark: its name, and its nth line or packet.
struct LogKind {
    const char* name;
    std::string (*piece)(std::size_t number);
};

std::string partLine(std::size_t message, std::size_t total, std::size_t part, std::size_t filler) {
    const Bytes header{octet(7 + filler), 6,          8, 4, octet(message >> 8), octet(message),
                       octet(total),      octet(part)};
    return "0041000481" + std::to_string(1000 + (message >> 16)) + "0004" + toHex(header) +
           std::string(2 * filler, '6') + '\n';
}

std::string packet(std::size_t number) {
    Bytes capture = number == 0 ? captureHeader() : Bytes();
    appendPacket(capture, fromHex("01000081000005E8329BFD06").value(), {.direction = Direction::FromHandset});
    return std::string(asText(capture));
}

constexpr auto kLogKinds = std::to_array<LogKind>({
    {"short", [](std::size_t) -> std::string { return "0001000081000005E8329BFD06\n"; }},
    {"one octet", [](std::size_t) -> std::string { return "00\n"; }},
    {"bad lines", [](std::size_t number) -> std::string { return number == 0 ? "00\n" : "z\n"; }},
    {"modem",
     [](std::size_t) -> std::string {
         return "+CMT: ,18\n00040081000062101000000000"
                "05E8329BFD06\n";
     }},
    {"gammu", [](std::size_t) -> std::string { return "[SMSBackup000]\nCoding = Default\nText00 = 0061\n"; }},
    {"pcap", packet},
    {"long", [](std::size_t number) { return partLine(number / 255, 255, number % 255 + 1, 133); }},
    {"incomplete", [](std::size_t number) { return partLine(number, 2, 1, 0); }},
    {"duplicates", [](std::size_t) { return partLine(0, 2, 1, 0); }},
    {"faulty copies", [](std::size_t) { return partLine(0, 2, 1, 1).substr(0, 34) + '\n'; }},
});

/// Waits until the process has used no CPU for a second.
double peakMegabytesAtRest(const QProcess& process) {
    const auto read = [&](const char* name) {
        QFile file(QStringLiteral("/proc/%1/%2").arg(process.processId()).arg(QLatin1String(name)));
        return file.open(QIODevice::ReadOnly) ? QString::fromLatin1(file.readAll()) : QString();
    };
    const auto cpuTimes = [&] { return read("stat").section(u')', -1).section(u' ', 12, 13); };
    QString before;
    do {
        before = cpuTimes();
        QThread::sleep(1);
    } while (cpuTimes() != before);
    return read("status").section(QStringLiteral("VmHWM:"), 1).simplified().section(u' ', 0, 0).toDouble() *
           1024 / 1e6;
}

void openALargeLog(benchmark::State& state) {
    constexpr std::size_t kBytes = 46'000'000;
    const LogKind& kind = kLogKinds.at(state.range());
    std::string log;
    for (std::size_t number = 0; log.size() < kBytes; ++number)
        log += kind.piece(number);
    const QTemporaryDir folder;
    writeFile(folder.filePath("log"), asBytes(log)).value();
    while (state.KeepRunning()) {
        QProcess composer;
        composer.start(EMS_COMPOSER_PATH, {folder.filePath("log")});
        if (!composer.waitForStarted())
            state.SkipWithError("The composer did not start.");
        state.counters["peakMB"] = peakMegabytesAtRest(composer);
        composer.kill();
        composer.waitForFinished();
    }
    state.counters["limitMB"] = 150 + 3 * static_cast<double>(log.size()) / 1e6;
    state.SetLabel(kind.name);
}
BENCHMARK(openALargeLog)
    ->DenseRange(0, kLogKinds.size() - 1)
    ->Iterations(1)
    ->Unit(benchmark::kSecond)
    ->UseRealTime();

}  // namespace
}  // namespace ems
