#include "core/io/json/key_binder.h"

namespace ems {

namespace {

/// The usual case of an address whose text tells its type.
bool isPlainNumber(const Address& address) {
    return (address.type == 0x81 || address.type == 0x91) && !address.value.empty() &&
           std::ranges::all_of(address.value, [](char each) { return each >= '0' && each <= '9'; });
}

}  // namespace

void KeyBinder::bindFlag(std::string_view key, bool& value, bool usual) {
    if (m_from)
        value = m_from->flag(key).value_or(usual);
    else
        m_to->put(key, value);
}

void KeyBinder::text(std::string_view key, std::string& value) {
    if (m_from)
        value = m_from->text(key).value_or("");
    else if (!value.empty())
        m_to->put(key, value);
}

void KeyBinder::hex(std::string_view key, Bytes& value) {
    std::optional<Bytes> unusual = value.empty() ? std::nullopt : std::optional(value);
    hex(key, unusual);
    value = unusual.value_or(Bytes{});
}

void KeyBinder::hex(std::string_view key, std::optional<Bytes>& value) {
    if (m_to) {
        if (value)
            m_to->put(key, toHex(*value));
    } else if (auto digits = m_from->text(key)) {
        std::erase(*digits, ' ');
        value = fromHex(*digits);
        if (!value)
            m_from->expected(key, say("Problem", "pairs of hex digits")());
    }
}

void KeyBinder::time(std::string_view key, Timestamp& value) {
    std::optional<Timestamp> unusual = value == Timestamp{} ? std::nullopt : std::optional(value);
    time(key, unusual);
    value = unusual.value_or(Timestamp{});
}

void KeyBinder::time(std::string_view key, std::optional<Timestamp>& value) {
    if (m_to) {
        if (value)
            m_to->key(key).plainText(toString(*value));
    } else if (const auto text = m_from->text(key)) {
        if (auto parsed = parseTimestamp(*text))
            value = *parsed;
        else
            m_from->report(std::move(parsed.error()), key);
    }
}

void KeyBinder::numbers(std::string_view key, std::vector<int>& values, int most) {
    if (m_to) {
        const auto list = m_to->key(key).list();
        for (const int value : values)
            m_to->value(value);
    } else if (const json::array* given = m_from->list(key)) {
        for (const json::value& entry : *given) {
            if (!entry.is_int64() || entry.get_int64() < 0 || entry.get_int64() > most)
                return m_from->expected(key, say("Problem", "a list of whole numbers from 0 to %1")(most));
            values.push_back(static_cast<int>(entry.get_int64()));
        }
    }
}

void KeyBinder::address(std::string_view key, Address& value, const Address& usual) {
    if (m_to) {
        if (value != usual)
            writeAddress(key, value);
        return;
    }
    std::optional<Address> given;
    address(key, given);
    value = given.value_or(usual);
}

void KeyBinder::address(std::string_view key, std::optional<Address>& value) {
    if (m_from) {
        const std::string text = m_from->text(key).value_or("");
        const auto type = m_from->octetNumber(std::string(key) + "Type");
        value = type || !text.empty() ? std::optional(parseAddress(text, type)) : std::nullopt;
    } else if (value) {
        writeAddress(key, *value);
    }
}

void KeyBinder::writeAddress(std::string_view key, const Address& value) {
    if (isPlainNumber(value))
        return m_to->key(key).plainText(value.type == 0x91 ? "+" : "", value.value);
    const std::string text = toString(value);
    m_to->putUnless(key, text);
    // Empty is not the same as none.
    if (text.empty() || parseAddress(text) != value)
        m_to->put(std::string(key) + "Type", value.type);
}

void KeyBinder::code(std::string_view key, std::uint8_t& value, std::span<const std::string_view> words,
                     int most) {
    if (m_to) {
        if (value < words.size() && !words[value].empty())
            m_to->key(key).plainText(words[value]);
        else
            m_to->put(key, value);
    } else if (const json::value* given = m_from->find(key)) {
        value = (given->is_number() ? m_from->octetNumber(key, most)
                                    : m_from->word(key, names::Vocabulary<std::uint8_t>{words}))
                    .value_or(value);
    }
}

bool KeyBinder::object(std::string_view key, bool present, const Inner& bind) {
    if (m_from) {
        auto keys = m_from->object(key);
        if (keys) {
            KeyBinder inner(*keys);
            bind(inner);
        }
        return keys.has_value();
    }
    if (present) {
        const auto inner = m_to->key(key).object();
        bind(*this);
    }
    return present;
}

void KeyBinder::each(std::string_view key, std::size_t count,
                     const std::function<void(KeyBinder&, std::size_t)>& bind) {
    if (m_from) {
        const json::array* entries = m_from->list(key);
        for (std::size_t index = 0; entries && index < entries->size(); ++index) {
            JsonKeys keys((*entries)[index], m_from->pathOf(key) + '[' + std::to_string(index) + ']',
                          m_from->problems());
            KeyBinder inner(keys);
            bind(inner, index);
        }
    } else if (count > 0) {
        const auto entries = m_to->key(key).list();
        for (std::size_t index = 0; index < count; ++index) {
            const auto entry = m_to->object();
            bind(*this, index);
        }
    }
}

}  // namespace ems
