// Helpers that read a log from memory and summarise its contents.
#pragma once

#include "core/base/text/unicode.h"
#include "core/io/logs/log.h"
#include "core/platform/files/files.h"
#include "tests/support/content.h"
#include "tests/support/files.h"

#include <QBuffer>

namespace ems::test {

using testing::ElementsAre;
using testing::HasSubstr;

inline const std::string kSubmitTpdu = "010004812143000005E8329BFD06";  // 14 octets: "hello" to 1234.
inline const std::string kDeliverTpdu =
    "040481214300006210100000000005E8329BFD06";  // 20: the same from 1234.

struct LogContents {
    std::vector<RawPdu> pdus;
    Problems problems;
};

/// Names another program as tshark while it lives; by default one that does not exist.
class OtherTshark {
public:
    explicit OtherTshark(const QString& program = QStringLiteral("/no/tshark")) {
        qputenv("EMS_TSHARK", program.toUtf8());
    }
    OtherTshark(const OtherTshark&) = delete;
    OtherTshark& operator=(const OtherTshark&) = delete;
    ~OtherTshark() { qunsetenv("EMS_TSHARK"); }
};

inline std::unique_ptr<QBuffer> deviceWith(std::string_view contents) {
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(toByteArray(asBytes(contents)));
    buffer->open(QIODevice::ReadOnly);
    return buffer;
}

inline LogContents readAllOf(QIODevice& device, const ReadProgress& progress = {},
                             const LogOptions& options = {}) {
    LogContents log;
    const LogSink sink{[&](RawPdu pdu) { log.pdus.push_back(std::move(pdu)); },
                       [&](Problem problem) { log.problems.push_back(std::move(problem)); }};
    if (const auto read = readLog(device, sink, progress, options); !read)
        log.problems.push_back(read.error());
    return log;
}

inline LogContents readAllOf(std::string_view contents, const LogOptions& options = {}) {
    return readAllOf(*deviceWith(contents), {}, options);
}

/// Each PDU as "line:hex", with ">" for from the handset, "<" for to it, "*" for broadcast, and "+" or "-"
/// for with or without a prefix; then each problem but the notes on forms as "id@line".
inline std::string summarizeLog(std::string_view contents, const LogOptions& options = {}) {
    LogContents log = readAllOf(contents, options);
    std::erase_if(log.problems, [](const Problem& each) { return each.id == "form"; });
    QString all;
    for (const auto& [octets, line, metadata] : log.pdus) {
        all += QString::fromStdString(std::to_string(line.value()) + ':' + toHex(octets));
        all += !metadata.direction ? "" : metadata.direction == Direction::FromHandset ? ">" : "<";
        all += metadata.broadcast ? "*" : "";
        all += !metadata.smsc ? " " : *metadata.smsc ? "+ " : "- ";
    }
    for (const Problem& problem : log.problems)
        all += QString::fromStdString(std::string(problem.id) + '@' + problem.place.key +
                                      (problem.place.line ? std::to_string(*problem.place.line) : "") + ' ');
    return all.replace(kSubmitTpdu.c_str(), "S").replace(kDeliverTpdu.c_str(), "D").trimmed().toStdString();
}

/// "S" and "D" after a dollar sign stand for the two TPDUs.
inline std::string withTpdus(const char* log) {
    return QString::fromUtf8(log)
        .replace("$S", kSubmitTpdu.c_str())
        .replace("$D", kDeliverTpdu.c_str())
        .toStdString();
}

inline std::string wrappedAt(std::string_view text, std::size_t width, std::string_view prefix = "") {
    std::string lines;
    for (std::size_t at = 0; at < text.size(); at += width)
        lines.append(prefix).append(text.substr(at, width)).append("\n");
    return lines;
}

using LogCase = std::pair<const char*, const char*>;

inline void expectLogs(std::initializer_list<LogCase> cases) {
    for (const auto& [log, expected] : cases)
        EXPECT_EQ(summarizeLog(withTpdus(log)), expected) << log;
}

/// The text of each message, with "|" between them.
inline std::string textsInLog(std::string_view contents) {
    const Reassembler inbox(readAllOf(contents).pdus);
    std::string all;
    for (const PduGroupIndices& group : inbox.groups()) {
        all += all.empty() ? "" : "|";
        const DecodedMessage decoded = inbox.message(group);
        for (const ContentItem& item : decoded.message.content)
            if (const auto* run = std::get_if<TextRun>(&item))
                all += toUtf8(run->text);
    }
    return all;
}

}  // namespace ems::test
