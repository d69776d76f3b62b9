// The composer as a process: its start beside a bare Qt window's, its memory, and its use of the CPU at rest.
#include "core/io/json/document.h"
#include "core/platform/files/files.h"
#include "tests/bench/typed_messages.h"

#include <QElapsedTimer>
#include <QFile>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QThread>

#include <benchmark/benchmark.h>

namespace ems {
namespace {

std::optional<double> millisecondsToFirstPaint(const char* program) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(QStringLiteral("LD_PRELOAD"), QStringLiteral(EMS_PAINT_PROBE));
    QProcess process;
    process.setProcessEnvironment(environment);
    QElapsedTimer timer;
    timer.start();
    process.start(QString::fromUtf8(program), QStringList());
    if (!process.waitForFinished() || process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        return std::nullopt;
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

void startToFirstPaint(benchmark::State& state) {
    double composer = 0;
    double bare = 0;
    while (state.KeepRunning()) {
        const auto ours = millisecondsToFirstPaint(EMS_COMPOSER_PATH);
        const auto yardstick = millisecondsToFirstPaint(EMS_BARE_WINDOW);
        if (!ours || !yardstick) {
            state.SkipWithError("A program did not paint.");
            return;
        }
        state.SetIterationTime(*ours / 1000);
        composer += *ours;
        bare += *yardstick;
    }
    state.counters["bare_ms"] = {bare, benchmark::Counter::kAvgIterations};
    state.counters["times_bare"] = composer / bare;
}
BENCHMARK(startToFirstPaint)->Iterations(20)->Unit(benchmark::kMillisecond)->UseManualTime();

QString processFile(const QProcess& process, const QString& name) {
    QFile file(QStringLiteral("/proc/%1/%2").arg(process.processId()).arg(name));
    return file.open(QIODevice::ReadOnly) ? QString::fromLatin1(file.readAll()) : QString();
}

/// User and system time of all threads, which Linux counts in hundredths of a second.
double cpuMillisecondsOf(const QProcess& process) {
    const QStringList fields = processFile(process, QStringLiteral("stat")).section(u')', -1).split(u' ');
    return 10 * (fields.value(12).toDouble() + fields.value(13).toDouble());
}

void restWith255Segments(benchmark::State& state) {
    constexpr int kRestSeconds = 5;
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("long.ems.json"));
    if (!writeFile(path, asBytes(writeDocument(bench::longestMessage(10))))) {
        state.SkipWithError("The document could not be written.");
        return;
    }
    QProcess composer;
    composer.start(QStringLiteral(EMS_COMPOSER_PATH), {path});
    QThread::sleep(7);  // The sound is loaded, and the caret has stopped blinking.
    const double settled = cpuMillisecondsOf(composer);
    while (state.KeepRunning())
        QThread::sleep(kRestSeconds);
    const QRegularExpression peak(QStringLiteral(R"(VmHWM:\s*(\d+) kB)"));
    state.counters["peak_MB"] =
        peak.match(processFile(composer, QStringLiteral("status"))).captured(1).toDouble() / 1000;
    state.counters["cpu_ms_a_second"] = (cpuMillisecondsOf(composer) - settled) / kRestSeconds;
    composer.kill();
    composer.waitForFinished();
}
BENCHMARK(restWith255Segments)->Iterations(1)->Unit(benchmark::kSecond)->UseRealTime();

}  // namespace
}  // namespace ems
