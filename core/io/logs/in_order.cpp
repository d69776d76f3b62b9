#include "core/io/logs/in_order.h"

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

constexpr std::size_t kTextsAhead = 8;
constexpr std::size_t kSlotBytes = sizeof(std::optional<std::string>);
constexpr std::int64_t kLinkBytes = 3 * sizeof(std::int64_t);
using LinkBytes = std::array<char, kLinkBytes>;

/// A link, and the text behind it.
std::string bytesOfLink(const auto& link, std::string_view text = {}) {
    return std::string(std::bit_cast<LinkBytes>(link).data(), kLinkBytes).append(text);
}

}  // namespace

InOrder::InOrder(std::function<void(std::string_view)> sink, std::size_t memoryBytes, Handing handing)
    : m_sink(std::move(sink)), m_memoryBytes(memoryBytes), m_handing(handing),
      m_file(std::make_unique<QTemporaryFile>()) {}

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
    if (!text.empty() && hole == m_read) {
        m_sink(text);
    } else if (!text.empty()) {
        const Link late{m_end + kLinkBytes, std::ssize(text), hole + kLinkBytes};
        const Link over{.next = late.text + late.size};
        if (!writeAt(m_end, bytesOfLink(over, text)) || !writeAt(hole, bytesOfLink(late)))
            return false;
        m_end = over.next;
    }
    return drainFile();
}

std::optional<std::string> InOrder::takeOldest() {
    if (m_recent.size() > kTextsAhead && m_recent[kTextsAhead])
        prefetch(std::span(*m_recent[kTextsAhead]));
    std::optional<std::string> oldest = std::move(m_recent.front());
    m_recent.pop_front();
    ++m_first;
    if (oldest)
        m_heldBytes -= kSlotBytes + oldest->capacity();
    return oldest;
}

/// Moves the oldest few to the file. The newer texts stay, since most gaps among them fill soon.
bool InOrder::spill() {
    const std::size_t keep = m_memoryBytes - m_memoryBytes / 32;
    m_block.clear();
    while (m_heldBytes > keep) {
        const std::size_t start = m_block.size();
        m_block.append(kLinkBytes, '\0');
        const std::int64_t text = m_end + std::ssize(m_block);
        if (m_recent.front()) {
            do
                m_block += *takeOldest();
            while (m_handing == Handing::Joined && m_heldBytes > keep && m_recent.front());
        } else {
            m_holes.emplace(m_first, text - kLinkBytes);
            takeOldest();
        }
        const std::int64_t next = m_end + std::ssize(m_block);
        m_block.replace(start, kLinkBytes, bytesOfLink(Link{text, next - text, next}));
    }
    return (m_file->isOpen() || m_file->open()) &&
           writeAt(std::exchange(m_end, m_end + std::ssize(m_block)), m_block);
}

bool InOrder::drainFile() {
    const std::int64_t stop = m_holes.empty() ? m_end : m_holes.begin()->second;
    while (m_read < stop) {
        if (!readAt(m_read, kLinkBytes))
            return false;
        Link link;
        std::memcpy(static_cast<void*>(&link), m_block.data(), kLinkBytes);
        if (link.size > 0) {
            if (!readAt(link.text, link.size))
                return false;
            m_sink(std::string_view(m_block).substr(0, link.size));
        }
        m_read = link.next;
    }
    if (m_holes.empty())
        m_read = m_end = 0;
    return true;
}

bool InOrder::readAt(std::int64_t position, std::int64_t size) {
    m_block.resize(std::max<std::size_t>(m_block.size(), size));
    return (m_file->pos() == position || m_file->seek(position)) &&
           m_file->read(m_block.data(), size) == size;
}

bool InOrder::writeAt(std::int64_t position, std::string_view bytes) {
    return m_file->seek(position) &&
           m_file->write(bytes.data(), static_cast<qint64>(bytes.size())) == std::ssize(bytes) &&
           m_file->flush();
}

}  // namespace ems
