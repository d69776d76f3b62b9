#include "core/io/logs/log.h"

#include "core/io/logs/gammu_reader.h"
#include "core/io/logs/hex_log.h"
#include "core/io/logs/pcap.h"
#include "core/platform/files/files.h"

#include <QFile>

#include <algorithm>
#include <array>
#include <cstdio>

namespace ems {

namespace {

constexpr ProblemKind kNoPdus{
    "no-pdus", Severity::Error, "",
    say("Problem", "No PDU was found; expected one in hex on each line, a modem’s log, a capture or a Gammu "
                   "backup.")};
constexpr ProblemKind kGzipped{"compressed-file", Severity::Error, "",
                               say("Problem", "The file is compressed with gzip; unpack it first.")};

constexpr auto kLogFormats = std::to_array<LogFormat>({
    {"pcap", isCapture, readCapture},
    {"gammu", isGammuBackup, readGammuBackup},
    {"hex", [](std::string_view) { return true; }, readHexLog},
});

}  // namespace

const LogFormat& logFormatOf(std::string_view head) {
    return *std::ranges::find_if(kLogFormats, [head](const LogFormat& each) { return each.matches(head); });
}

Result<std::unique_ptr<QIODevice>> openLog(const QString& path) {
    auto file = std::make_unique<QFile>(diskPath(path));
    if (!(path == u"-" ? file->open(stdin, QIODevice::ReadOnly) : file->open(QIODevice::ReadOnly)))
        return fail(inFile(problem::kCannotReadLog(file->errorString().toStdString()), path));
    return file;
}

Result<void> readLog(QIODevice& device, const LogSink& sink, const ReadProgress& progress) {
    bool foundPduOrError = false;
    const LogSink trackingSink{[&](RawPdu pdu) {
                                   foundPduOrError = true;
                                   sink.pdu(std::move(pdu));
                               },
                               [&](Problem problem) {
                                   foundPduOrError = foundPduOrError || problem.severity == Severity::Error;
                                   sink.problem(std::move(problem));
                               }};
    BlockSource source(device, progress);
    if (source.peek().starts_with("\x1F\x8B"))
        return fail(kGzipped());
    logFormatOf(source.peek()).read(source, trackingSink);
    if (source.failure())
        return fail(*source.failure());
    return foundPduOrError ? Result<void>() : fail(kNoPdus());
}

}  // namespace ems
