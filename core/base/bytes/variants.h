#pragma once

#include <array>
#include <span>
#include <variant>
#include <vector>

namespace ems {

/// A value on the heap that is copied and compared as a value, like std::indirect of C++26.
template <typename Value>
class Indirect {
public:
    Indirect(Value value = {}) { m_value.push_back(std::move(value)); }

    operator Value&() { return m_value.front(); }
    operator const Value&() const { return m_value.front(); }
    bool operator==(const Indirect&) const = default;

private:
    std::vector<Value> m_value;
};

/// One value of each alternative at its defaults, in their order.
template <typename Variant>
std::span<const Variant> defaultAlternatives() {
    static const auto all = []<typename... Kinds>(const std::variant<Kinds...>&) {
        return std::array{Variant(Kinds{})...};
    }(Variant{});
    return all;
}

}  // namespace ems
