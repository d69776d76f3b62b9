#include "core/io/logs/block_source.h"

#include "core/platform/files/files.h"

#include <QFileDevice>

namespace ems {

BlockSource::BlockSource(QIODevice& device, const ReadProgress& progress, std::size_t limit)
    : m_device(device), m_progress(progress), m_limit(limit),
      m_total(device.isSequential() ? 0 : device.bytesAvailable()), m_block(kBlockBytes, '\0') {}

std::string_view BlockSource::peek() {
    if (m_rest.empty() && !m_ended && !m_failure)
        readBlock();
    return m_rest;
}

std::string_view BlockSource::take(std::size_t maximum) {
    const std::string_view taken = peek().substr(0, maximum);
    m_rest.remove_prefix(taken.size());
    return taken;
}

bool BlockSource::hasStopped() {
    if (!m_failure && m_progress.cancelled && m_progress.cancelled())
        m_failure = problem::kReadingCancelled();
    return m_failure.has_value();
}

void BlockSource::readBlock() {
    if (hasStopped())
        return;
    std::size_t size = 0;
    while (size < kBlockBytes && !m_ended) {
        const qint64 count = m_device.read(m_block.data() + size, static_cast<qint64>(kBlockBytes - size));
        size += std::max<qint64>(count, 0);
        m_ended = count < 0 || (count == 0 && !m_device.waitForReadyRead(-1));
    }
    m_done += size;
    const auto* file = qobject_cast<const QFileDevice*>(&m_device);
    if (file && file->error() != QFileDevice::NoError)
        m_failure = problem::kCannotReadLog(file->errorString().toStdString());
    else if (std::max(m_done, m_total) > m_limit)
        m_failure = problem::kFileTooLarge(m_limit >> 20);
    else
        m_rest = std::string_view(m_block).substr(0, size);
    if (m_progress.onProgress && !m_failure)
        m_progress.onProgress(m_done, m_total);
}

}  // namespace ems
