#include "core/io/smpp/awaited_receipts.h"

#include "core/base/text/strings.h"

#include <QString>

namespace ems::smpp {

namespace {

std::string normalizedId(std::string_view id) {
    while (id.size() > 1 && id.front() == '0')
        id.remove_prefix(1);
    return toUpper(id);
}

/// Empty unless `id` is a number in the first base.
std::string inOtherBase(std::string_view id, int from, int to) {
    qulonglong number = 0;
    const NumberRead read = readLeadingNumber(id, number, from);
    return read.error == std::errc() && read.rest.empty() ? QString::number(number, to).toStdString() : "";
}

}  // namespace

void AwaitedReceipts::add(std::string_view messageId, std::size_t segment) {
    if (!messageId.empty() && m_segments.emplace(normalizedId(messageId), segment).second)
        m_open.insert(segment);
}

std::optional<std::size_t> AwaitedReceipts::find(std::string_view messageId) const {
    // Short numbers would too easily match another message's in the other base.
    constexpr std::size_t kMinConvertedDigits = 5;
    const std::string id = normalizedId(messageId);
    auto found = m_segments.find(id);
    for (const auto& [from, to] : {std::pair{10, 16}, {16, 10}})
        if (found == m_segments.end() && id.size() >= kMinConvertedDigits)
            found = m_segments.find(normalizedId(inOtherBase(id, from, to)));
    return found == m_segments.end() ? std::nullopt : std::optional(found->second);
}

void AwaitedReceipts::markFinal(std::size_t segment) {
    m_open.erase(segment);
}

}  // namespace ems::smpp
