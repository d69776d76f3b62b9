#include "core/io/json/key_binder.h"

#include <ranges>

namespace ems {

namespace {

/// The common case, in which the type of address follows from its text.
bool isPlainNumber(const Address& address) {
    return (address.type == 0x81 || address.type == 0x91) && !address.value.empty() &&
           std::ranges::all_of(address.value, [](char each) { return each >= '0' && each <= '9'; });
}

}  // namespace

void KeyBinder::bindFlag(std::string_view key, bool& value, bool defaultValue) {
    if (m_reader)
        value = m_reader->flag(key).value_or(defaultValue);
    else
        m_writer->put(key, value);
}

void KeyBinder::text(std::string_view key, std::string& value) {
    if (m_reader)
        value = m_reader->text(key).value_or("");
    else if (!value.empty())
        m_writer->put(key, value);
}

void KeyBinder::hex(std::string_view key, Bytes& value) {
    std::optional<Bytes> nonDefault = value.empty() ? std::nullopt : std::optional(value);
    hex(key, nonDefault);
    value = nonDefault.value_or(Bytes{});
}

void KeyBinder::hex(std::string_view key, std::optional<Bytes>& value) {
    if (m_writer) {
        if (value)
            m_writer->put(key, toHex(*value));
    } else if (auto digits = m_reader->text(key)) {
        std::erase(*digits, ' ');
        value = fromHex(*digits);
        if (!value)
            m_reader->reportExpected(key, say("Problem", "pairs of hex digits")());
    }
}

void KeyBinder::time(std::string_view key, Timestamp& value) {
    std::optional<Timestamp> nonDefault = value == Timestamp{} ? std::nullopt : std::optional(value);
    time(key, nonDefault);
    value = nonDefault.value_or(Timestamp{});
}

void KeyBinder::time(std::string_view key, std::optional<Timestamp>& value) {
    if (m_writer) {
        if (value)
            m_writer->key(key).unescapedString(toString(*value));
    } else if (const auto text = m_reader->text(key)) {
        if (auto parsed = parseTimestamp(*text))
            value = *parsed;
        else
            m_reader->report(std::move(parsed.error()), key);
    }
}

void KeyBinder::numbers(std::string_view key, std::vector<int>& values, int maximum) {
    if (m_writer) {
        m_writer->putList(key, values);
    } else if (const json::array* given = m_reader->list(key)) {
        for (const json::value& entry : *given) {
            if (!entry.is_int64() || entry.get_int64() < 0 || entry.get_int64() > maximum)
                return m_reader->reportExpected(
                    key, say("Problem", "a list of whole numbers from 0 to %1")(maximum));
            values.push_back(static_cast<int>(entry.get_int64()));
        }
    }
}

void KeyBinder::address(std::string_view key, Address& value, const Address& defaultValue) {
    if (m_writer) {
        if (value != defaultValue)
            writeAddress(key, value);
        return;
    }
    std::optional<Address> given;
    address(key, given);
    value = given.value_or(defaultValue);
}

void KeyBinder::address(std::string_view key, std::optional<Address>& value) {
    if (m_reader) {
        const std::string text = m_reader->text(key).value_or("");
        const auto type = m_reader->octetNumber(std::string(key) + "Type");
        value = type || !text.empty() ? std::optional(parseAddress(text, type)) : std::nullopt;
    } else if (value) {
        writeAddress(key, *value);
    }
}

void KeyBinder::writeAddress(std::string_view key, const Address& value) {
    if (isPlainNumber(value))
        return m_writer->key(key).unescapedString(value.type == 0x91 ? "+" : "", value.value);
    const std::string text = toString(value);
    m_writer->putUnlessDefault(key, text);
    // An empty address needs its type written, to distinguish it from no address.
    if (text.empty() || parseAddress(text) != value)
        m_writer->put(std::string(key) + "Type", value.type);
}

void KeyBinder::enumCode(std::string_view key, std::uint8_t& value, std::span<const std::string_view> words,
                         int maximum) {
    if (m_writer) {
        if (value < words.size() && !words[value].empty())
            m_writer->key(key).unescapedString(words[value]);
        else
            m_writer->put(key, value);
    } else if (const json::value* given = m_reader->find(key)) {
        value = (given->is_number() ? m_reader->octetNumber(key, maximum)
                                    : m_reader->enumValue(key, names::EnumNames<std::uint8_t>{words}))
                    .value_or(value);
    }
}

bool KeyBinder::object(std::string_view key, bool present, const BindFunction& bind) {
    if (m_reader) {
        auto keys = m_reader->object(key);
        if (keys) {
            KeyBinder inner(*keys);
            bind(inner);
        }
        return keys.has_value();
    }
    if (present) {
        const auto inner = m_writer->key(key).object();
        bind(*this);
    }
    return present;
}

void KeyBinder::bindEachEntry(std::string_view key, std::size_t count,
                              const std::function<void(KeyBinder&, std::size_t)>& bind) {
    if (m_reader) {
        const json::array* entries = m_reader->list(key);
        for (std::size_t index = 0; entries && index < entries->size(); ++index) {
            JsonObjectReader keys((*entries)[index],
                                  m_reader->pathOf(key) + '[' + std::to_string(index) + ']',
                                  m_reader->problems());
            KeyBinder inner(keys);
            bind(inner, index);
        }
    } else if (count > 0) {
        m_writer->putObjects(key, std::views::iota(0UZ, count),
                             [&](std::size_t index) { bind(*this, index); });
    }
}

}  // namespace ems
