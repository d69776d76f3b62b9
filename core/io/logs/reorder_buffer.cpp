#include "core/io/logs/reorder_buffer.h"

#include "core/base/bytes/prefetch.h"

#include <QDir>
#include <QTemporaryFile>

#include <array>
#include <bit>
#include <cstring>
#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kCannotSpill{
    "cannot-spill", Severity::Error, "",
    say("Problem", "Cannot keep waiting output in a temporary file in %1: %2. TMPDIR names another folder.")};

constexpr std::size_t kPrefetchDistance = 8;
constexpr std::int64_t kRecordBytes = 4 * sizeof(std::int64_t);
using SpillRecordBytes = std::array<char, kRecordBytes>;

/// Returns the record's bytes followed by `text`.
std::string serializeRecord(const auto& record, std::string_view text = {}) {
    return std::string(std::bit_cast<SpillRecordBytes>(record).data(), kRecordBytes).append(text);
}

std::size_t memoryOf(const OutputText& text) {
    return sizeof(text) + text.errors.capacity() + text.output.capacity();
}

}  // namespace

ReorderBuffer::ReorderBuffer(Sink sink, std::size_t memoryBytes)
    : m_sink(std::move(sink)), m_memoryBytes(memoryBytes), m_file(std::make_unique<QTemporaryFile>()) {}

ReorderBuffer::~ReorderBuffer() = default;

Result<void> ReorderBuffer::put(std::size_t number, OutputText&& text) {
    if (!m_failure && !(number < m_first ? putLate(number, text) : putRecent(number, std::move(text))))
        m_failure = kCannotSpill(QDir::tempPath().toStdString(), m_file->errorString().toStdString());
    if (m_failure)
        return fail(*m_failure);
    while (m_holes.empty() && !m_recent.empty() && m_recent.front()) {
        const auto oldest = takeOldest();
        m_sink(oldest->errors, oldest->output);
    }
    return {};
}

bool ReorderBuffer::putRecent(std::size_t number, OutputText&& text) {
    while (m_recent.size() <= number - m_first)
        m_recent.emplace_back();
    m_bufferedBytes += memoryOf(text);
    m_recent[number - m_first] = std::move(text);
    const bool blocked = !m_holes.empty() || !m_recent.front();
    return !blocked || m_bufferedBytes <= m_memoryBytes || spill();
}

bool ReorderBuffer::putLate(std::size_t number, const OutputText& text) {
    const std::int64_t hole = m_holes.extract(number).mapped();
    if (hole == m_read) {
        m_sink(text.errors, text.output);
    } else if (const std::string both = text.errors + text.output; !both.empty()) {
        const SpillRecord late{m_end + kRecordBytes, std::ssize(both), hole + kRecordBytes,
                               std::ssize(text.errors)};
        const SpillRecord skipRecord{.next = late.text + late.size};
        if (!writeAt(m_end, serializeRecord(skipRecord, both)) || !writeAt(hole, serializeRecord(late)))
            return false;
        m_end = skipRecord.next;
    }
    return drainFile();
}

std::optional<OutputText> ReorderBuffer::takeOldest() {
    if (m_recent.size() > kPrefetchDistance && m_recent[kPrefetchDistance])
        prefetch(std::span(m_recent[kPrefetchDistance]->output));
    std::optional<OutputText> oldest = std::move(m_recent.front());
    m_recent.pop_front();
    ++m_first;
    if (oldest)
        m_bufferedBytes -= memoryOf(*oldest);
    return oldest;
}

/// Moves the oldest few to the file. The newer texts stay, since most gaps among them fill soon.
bool ReorderBuffer::spill() {
    const std::size_t keep = m_memoryBytes - m_memoryBytes / 32;
    m_block.clear();
    while (m_bufferedBytes > keep) {
        const std::size_t start = m_block.size();
        m_block.append(kRecordBytes, '\0');
        const std::int64_t text = m_end + std::ssize(m_block);
        const std::optional<OutputText> oldest = takeOldest();
        if (oldest) {
            m_block.append(oldest->errors).append(oldest->output);
            while (m_bufferedBytes > keep && m_recent.front() && m_recent.front()->errors.empty())
                m_block += takeOldest()->output;
        } else {
            m_holes.emplace(m_first - 1, text - kRecordBytes);
        }
        const std::int64_t next = m_end + std::ssize(m_block);
        const SpillRecord record{text, next - text, next, oldest ? std::ssize(oldest->errors) : 0};
        m_block.replace(start, kRecordBytes, serializeRecord(record));
    }
    return (m_file->isOpen() || m_file->open()) &&
           writeAt(std::exchange(m_end, m_end + std::ssize(m_block)), m_block);
}

bool ReorderBuffer::drainFile() {
    const std::int64_t stop = m_holes.empty() ? m_end : m_holes.begin()->second;
    while (m_read < stop) {
        if (!readAt(m_read, kRecordBytes))
            return false;
        SpillRecord record;
        std::memcpy(static_cast<void*>(&record), m_block.data(), kRecordBytes);
        if (record.size > 0) {
            if (!readAt(record.text, record.size))
                return false;
            const std::string_view text = std::string_view(m_block).substr(0, record.size);
            m_sink(text.substr(0, record.errorsSize), text.substr(record.errorsSize));
        }
        m_read = record.next;
    }
    if (m_holes.empty())
        m_read = m_end = 0;
    return true;
}

bool ReorderBuffer::readAt(std::int64_t position, std::int64_t size) {
    m_block.resize(std::max<std::size_t>(m_block.size(), size));
    return (m_file->pos() == position || m_file->seek(position)) &&
           m_file->read(m_block.data(), size) == size;
}

bool ReorderBuffer::writeAt(std::int64_t position, std::string_view bytes) {
    return m_file->seek(position) &&
           m_file->write(bytes.data(), static_cast<qint64>(bytes.size())) == std::ssize(bytes) &&
           m_file->flush();
}

}  // namespace ems
