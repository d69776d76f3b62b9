#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

namespace ems::smpp {

/// Finds the segment that a receipt is about. Service centres are not consistent: the id in a receipt may
/// differ from that in the response by letter case or leading zeros, or be decimal where that was hex.
class AwaitedReceipts {
public:
    void add(std::string_view messageId, std::size_t segment);

    /// A segment whose final receipt has come is still found, since a receipt may come twice.
    std::optional<std::size_t> find(std::string_view messageId) const;
    void markFinal(std::size_t segment);

    bool empty() const { return m_open.empty(); }

private:
    std::map<std::string, std::size_t> m_segments;
    std::set<std::size_t> m_open;
};

}  // namespace ems::smpp
