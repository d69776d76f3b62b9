#pragma once

#include "core/io/json/json_keys.h"
#include "core/io/json/json_writer.h"

#include <functional>

namespace ems {

/// Ties keys to values in either direction, so that one function both reads and writes a structure. Reading
/// sets `usual` where a key is absent; writing leaves out a key whose value is `usual`.
class KeyBinder {
public:
    using Inner = std::function<void(KeyBinder&)>;

    explicit KeyBinder(JsonKeys& from) : m_from(&from) {}
    explicit KeyBinder(JsonWriter& to) : m_to(&to) {}

    /// Null when writing.
    JsonKeys* reader() const { return m_from; }

    void flag(std::string_view key, bool& value, bool usual = false) {
        if (m_from || value != usual)
            bindFlag(key, value, usual);
    }
    void text(std::string_view key, std::string& value);
    void hex(std::string_view key, Bytes& value);
    void hex(std::string_view key, std::optional<Bytes>& value);
    void time(std::string_view key, Timestamp& value);
    void time(std::string_view key, std::optional<Timestamp>& value);
    void numbers(std::string_view key, std::vector<int>& values, int most);

    /// The type of address has the key with "Type" behind it.
    void address(std::string_view key, Address& value, const Address& usual = {});
    void address(std::string_view key, std::optional<Address>& value);

    /// The least value is the usual one.
    template <std::integral Integer>
    void number(std::string_view key, Integer& value, int least = 0,
                int most = std::numeric_limits<Integer>::max()) {
        std::optional<Integer> unusual = value == least ? std::nullopt : std::optional(value);
        number(key, unusual, least, most);
        value = unusual.value_or(static_cast<Integer>(least));
    }

    template <std::integral Integer>
    void number(std::string_view key, std::optional<Integer>& value, int least = 0,
                int most = std::numeric_limits<Integer>::max()) {
        if (m_from)
            value = m_from->number(key, least, most).transform([](int given) {
                return static_cast<Integer>(given);
            });
        else if (value)
            m_to->put(key, *value);
    }

    /// These two are written even at their usual value.
    void shownFlag(std::string_view key, bool& value, bool usual) {
        flag(key, value, m_from ? usual : !value);
    }

    template <std::integral Integer>
    void shownNumber(std::string_view key, Integer& value, Integer usual = 0) {
        std::optional<Integer> shown = value;
        number(key, shown);
        value = shown.value_or(usual);
    }

    /// One of `words`, which count from 0, or a number up to `most`. Always written.
    void code(std::string_view key, std::uint8_t& value, std::span<const std::string_view> words,
              int most = 255);

    /// An object within this one, which is written if `present`. Gives whether it is there.
    bool object(std::string_view key, bool present, const Inner& bind);

    /// A list of objects.
    template <typename Entry>
    void list(std::string_view key, std::vector<Entry>& entries,
              const std::type_identity_t<std::function<void(KeyBinder&, Entry&)>>& bind) {
        each(key, entries.size(), [&](KeyBinder& keys, std::size_t index) {
            bind(keys, index < entries.size() ? entries[index] : entries.emplace_back());
        });
    }

private:
    void bindFlag(std::string_view key, bool& value, bool usual);
    void writeAddress(std::string_view key, const Address& value);
    void each(std::string_view key, std::size_t count,
              const std::function<void(KeyBinder&, std::size_t)>& bind);

    JsonKeys* m_from = nullptr;
    JsonWriter* m_to = nullptr;
};

}  // namespace ems
