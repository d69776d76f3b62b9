#pragma once

#include <memory>

namespace ems {

/// An optional, immutable value that is cheap to copy and compares by its contents. Only the code that makes
/// one needs the definition of `Value`.
template <typename Value>
class SharedValue {
public:
    SharedValue() = default;
    explicit SharedValue(std::shared_ptr<const Value> value)
        : m_value(std::move(value)),
          m_equal([](const Value& one, const Value& other) { return one == other; }) {}

    /// Null if there is none.
    const Value* get() const { return m_value.get(); }

    bool operator==(const SharedValue& other) const {
        return m_value == other.m_value || (m_value && other.m_value && m_equal(*m_value, *other.m_value));
    }

private:
    std::shared_ptr<const Value> m_value;
    bool (*m_equal)(const Value&, const Value&) = nullptr;
};

}  // namespace ems
