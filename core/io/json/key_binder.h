#pragma once

#include "core/base/text/json_writer.h"
#include "core/io/json/json_object_reader.h"

#include <functional>

namespace ems {

/// Binds keys to values in either direction, so that one function both reads and writes a structure. Reading
/// uses `defaultValue` for an absent key; writing omits a key whose value is `defaultValue`.
class KeyBinder {
public:
    using BindFunction = std::function<void(KeyBinder&)>;

    explicit KeyBinder(JsonObjectReader& from) : m_reader(&from) {}
    explicit KeyBinder(JsonWriter& to) : m_writer(&to) {}

    /// Null when writing.
    JsonObjectReader* reader() const { return m_reader; }

    void flag(std::string_view key, bool& value, bool defaultValue = false) {
        if (m_reader || value != defaultValue)
            bindFlag(key, value, defaultValue);
    }
    void text(std::string_view key, std::string& value);
    void hex(std::string_view key, Bytes& value);
    void hex(std::string_view key, std::optional<Bytes>& value);
    void time(std::string_view key, Timestamp& value);
    void time(std::string_view key, std::optional<Timestamp>& value);
    void numbers(std::string_view key, std::vector<int>& values, int maximum);

    /// The type of address is stored under `key` + "Type".
    void address(std::string_view key, Address& value, const Address& defaultValue = {});
    void address(std::string_view key, std::optional<Address>& value);

    /// The minimum is also the default.
    template <std::integral Integer>
    void number(std::string_view key, Integer& value, int minimum = 0,
                int maximum = std::numeric_limits<Integer>::max()) {
        std::optional<Integer> nonDefault = value == minimum ? std::nullopt : std::optional(value);
        number(key, nonDefault, minimum, maximum);
        value = nonDefault.value_or(static_cast<Integer>(minimum));
    }

    template <std::integral Integer>
    void number(std::string_view key, std::optional<Integer>& value, int minimum = 0,
                int maximum = std::numeric_limits<Integer>::max()) {
        if (m_reader)
            value = m_reader->number(key, minimum, maximum).transform([](int given) {
                return static_cast<Integer>(given);
            });
        else
            m_writer->putIfSet(key, value);
    }

    /// These two write the key even if it has its default value.
    void explicitFlag(std::string_view key, bool& value, bool defaultValue) {
        flag(key, value, m_reader ? defaultValue : !value);
    }

    template <std::integral Integer>
    void explicitNumber(std::string_view key, Integer& value, Integer defaultValue = 0) {
        std::optional<Integer> explicitValue = value;
        number(key, explicitValue);
        value = explicitValue.value_or(defaultValue);
    }

    /// One of `words`, which count from 0, or a number up to `maximum`. Always written.
    void enumCode(std::string_view key, std::uint8_t& value, std::span<const std::string_view> words,
                  int maximum = 255);

    /// A nested object, which is written if `present`. Returns whether it exists.
    bool object(std::string_view key, bool present, const BindFunction& bind);

    /// A list of objects.
    template <typename Entry>
    void list(std::string_view key, std::vector<Entry>& entries,
              const std::type_identity_t<std::function<void(KeyBinder&, Entry&)>>& bind) {
        bindEachEntry(key, entries.size(), [&](KeyBinder& keys, std::size_t index) {
            bind(keys, index < entries.size() ? entries[index] : entries.emplace_back());
        });
    }

private:
    void bindFlag(std::string_view key, bool& value, bool defaultValue);
    void writeAddress(std::string_view key, const Address& value);
    void bindEachEntry(std::string_view key, std::size_t count,
                       const std::function<void(KeyBinder&, std::size_t)>& bind);

    JsonObjectReader* m_reader = nullptr;
    JsonWriter* m_writer = nullptr;
};

}  // namespace ems
