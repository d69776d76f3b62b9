#include "core/capture/in_order.h"

#include "core/bits/prefetch.h"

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

constexpr std::size_t kTextsAhead = 8;
constexpr std::size_t kSlotBytes = sizeof(std::optional<std::string>);
constexpr std::int64_t kLinkBytes = 3 * sizeof(std::int64_t);
using LinkBytes = std::array<char, kLinkBytes>;

/// Adds a link, and the text behind it.
void appendLink(std::string& bytes, const auto& link, std::string_view text = {}) {
    bytes.append(std::bit_cast<LinkBytes>(link).data(), kLinkBytes).append(text);
}

std::string bytesOfLink(const auto& link, std::string_view text = {}) {
    std::string bytes;
    appendLink(bytes, link, text);
    return bytes;
}

/// Serves small reads from large ones. A view lasts until the next read.
class ReadAhead {
public:
    explicit ReadAhead(QFile& file) : m_file(file) {}

    std::optional<std::string_view> at(std::int64_t position, std::int64_t size) {
        if (position < m_start || position + size > m_start + m_block.size()) {
            m_start = position;
            m_block = m_file.seek(position) ? m_file.read(std::max(size, kBlockBytes)) : QByteArray();
            if (m_block.size() < size)
                return std::nullopt;
        }
        return std::string_view(m_block.constData() + (position - m_start), size);
    }

private:
    static constexpr std::int64_t kBlockBytes = 32 << 10;

    QFile& m_file;
    QByteArray m_block;
    std::int64_t m_start = 0;
};

}  // namespace

InOrder::InOrder(std::function<void(std::string_view)> sink, std::size_t memoryBytes)
    : m_sink(std::move(sink)), m_memoryBytes(memoryBytes), m_file(std::make_unique<QTemporaryFile>()) {}

InOrder::~InOrder() = default;

Result<void> InOrder::put(std::size_t number, std::string text) {
    if (!m_failure && !(number < m_first ? putLate(number, text) : putRecent(number, std::move(text))))
        m_failure = kCannotSpill(QDir::tempPath().toStdString(), m_file->errorString().toStdString());
    if (m_failure)
        return fail(*m_failure);
    while (m_holes.empty() && !m_recent.empty() && m_recent.front())
        if (const auto oldest = takeOldest(); !oldest->empty())
            m_sink(*oldest);
    return {};
}

bool InOrder::putRecent(std::size_t number, std::string text) {
    while (m_recent.size() <= number - m_first)
        m_recent.emplace_back();
    m_heldBytes += kSlotBytes + text.capacity();
    m_recent[number - m_first] = std::move(text);
    const bool blocked = !m_holes.empty() || !m_recent.front();
    return !blocked || m_heldBytes <= m_memoryBytes || spill();
}

bool InOrder::putLate(std::size_t number, std::string_view text) {
    const std::int64_t hole = m_holes.extract(number).mapped();
    if (!text.empty()) {
        const Link late{m_end + kLinkBytes, std::ssize(text), hole + kLinkBytes};
        const Link over{.next = late.text + late.size};
        if (!writeAt(m_end, bytesOfLink(over, text)) || !writeAt(hole, bytesOfLink(late)))
            return false;
        m_end = over.next;
    }
    return drainFile();
}

std::optional<std::string> InOrder::takeOldest() {
    std::optional<std::string> oldest = std::move(m_recent.front());
    m_recent.pop_front();
    ++m_first;
    if (oldest)
        m_heldBytes -= kSlotBytes + oldest->capacity();
    return oldest;
}

/// Moves the oldest few to the file. The newer texts stay, since most gaps among them fill soon.
bool InOrder::spill() {
    std::string batch;
    const std::size_t share = m_memoryBytes / 32;
    batch.reserve(share);
    while (m_heldBytes > m_memoryBytes - share) {
        if (m_recent.size() > kTextsAhead && m_recent[kTextsAhead])
            prefetch(std::span(*m_recent[kTextsAhead]));
        const std::int64_t at = m_end + std::ssize(batch);
        const std::optional<std::string> text = takeOldest();
        if (!text) {
            m_holes.emplace(m_first - 1, at);
            appendLink(batch, Link{.next = at + kLinkBytes});
        } else if (const std::int64_t size = std::ssize(*text); size > 0) {
            appendLink(batch, Link{at + kLinkBytes, size, at + kLinkBytes + size}, *text);
        }
    }
    return (m_file->isOpen() || m_file->open()) &&
           writeAt(std::exchange(m_end, m_end + std::ssize(batch)), batch);
}

bool InOrder::drainFile() {
    const std::int64_t stop = m_holes.empty() ? m_end : m_holes.begin()->second;
    ReadAhead file(*m_file);
    while (m_read < stop) {
        const auto bytes = file.at(m_read, kLinkBytes);
        if (!bytes)
            return false;
        Link link;
        std::memcpy(static_cast<void*>(&link), bytes->data(), kLinkBytes);
        const auto text = link.size > 0 ? file.at(link.text, link.size) : std::string_view();
        if (!text)
            return false;
        if (!text->empty())
            m_sink(*text);
        m_read = link.next;
    }
    if (m_holes.empty())
        m_read = m_end = 0;
    return true;
}

bool InOrder::writeAt(std::int64_t position, std::string_view bytes) {
    return m_file->seek(position) &&
           m_file->write(bytes.data(), static_cast<qint64>(bytes.size())) == std::ssize(bytes) &&
           m_file->flush();
}

}  // namespace ems
