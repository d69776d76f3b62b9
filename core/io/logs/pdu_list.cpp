#include "core/io/logs/pdu_list.h"

#include <QBuffer>

namespace ems {

PduList readPduList(std::string_view text) {
    QByteArray bytes = QByteArray::fromRawData(text.data(), static_cast<qsizetype>(text.size()));
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    PduList list;
    const auto read =
        readLog(buffer, {[&](RawPdu pdu) { list.pdus.push_back(std::move(pdu)); },
                         [&](Problem problem) { list.problems.push_back(std::move(problem)); }});
    if (!read)
        list.problems.push_back(read.error());
    return list;
}

std::string writePduList(std::span<const Segment> segments) {
    std::string text;
    for (const Segment& segment : segments)
        text += toHex(segment.pdu) + '\n';
    return text;
}

}  // namespace ems
