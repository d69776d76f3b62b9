#pragma once

#include <algorithm>
#include <charconv>
#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace ems {

/// Writes JSON on one line as it goes. Building a tree first took half the time of decoding a long log.
class JsonWriter {
public:
    /// An object or a list, which is open as long as this lives.
    class [[nodiscard]] Scope {
    public:
        Scope(JsonWriter& out, char opening, char closing) : m_out(out), m_closing(closing) {
            ++out.m_openScopes;
            out.startValue(1);
            out.add(opening);
            out.m_afterValue = false;
        }
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;
        ~Scope() {
            --m_out.m_openScopes;
            m_out.add(m_closing);
            m_out.m_afterValue = true;
        }

    private:
        JsonWriter& m_out;
        char m_closing;
    };

    Scope object() { return {*this, '{', '}'}; }
    Scope list() { return {*this, '[', ']'}; }

    /// `name` must not need escaping.
    JsonWriter& key(std::string_view name) {
        startValue(name.size() + 3);
        add('"');
        add(name);
        add("\":");
        m_afterValue = false;
        return *this;
    }

    void value(std::string_view text);
    void value(std::same_as<bool> auto flag) { rawJson(flag ? "true" : "false"); }

    template <std::integral Integer>
        requires(!std::same_as<Integer, bool>)
    void value(Integer number) {
        startValue(kMaxNumberLength);
        char* end = m_text.data() + m_size;
        m_size += std::to_chars(end, end + kMaxNumberLength, number).ptr - end;
    }

    /// A text, in one or two pieces, that is known to need no escapes.
    void unescapedString(std::string_view text, std::string_view rest = {}) {
        startValue(text.size() + rest.size() + 2);
        add('"');
        add(text);
        add(rest);
        add('"');
    }

    /// A value that is JSON already.
    void rawJson(std::string_view json) {
        startValue(json.size());
        add(json);
    }

    void put(std::string_view name, const auto& given) { key(name).value(given); }

    /// Leaves the key out at its default.
    template <typename Value>
    void putUnlessDefault(std::string_view name, const Value& given, const Value& defaultValue = {}) {
        if (given != defaultValue)
            put(name, given);
    }

    template <typename Value>
    void putIfSet(std::string_view name, const std::optional<Value>& given) {
        if (given)
            put(name, *given);
    }

    /// A list with an object for each entry. `putKeys` takes the entry.
    void putObjects(std::string_view name, const auto& entries, const auto& putKeys) {
        const auto all = key(name).list();
        for (const auto& entry : entries) {
            const auto each = object();
            putKeys(entry);
        }
    }

    /// A list of plain values.
    void putList(std::string_view name, const auto& values) {
        const auto all = key(name).list();
        for (const auto& each : values)
            value(each);
    }

    std::string take() && {
        m_text.resize(m_size);
        return std::move(m_text);
    }

private:
    static constexpr std::size_t kMaxNumberLength = 20;
    static constexpr std::size_t kDefaultSize = 448;

    void ensureCapacity(std::size_t size) {
        if (m_size + size + m_openScopes > m_text.size())
            grow(m_size + size + m_openScopes);
    }
    void grow(std::size_t size);

    void startValue(std::size_t size) {
        ensureCapacity(size + 1);
        if (std::exchange(m_afterValue, true))
            add(',');
    }

    void add(char character) { m_text[m_size++] = character; }
    void add(std::string_view text) { m_size += text.copy(m_text.data() + m_size, text.size()); }
    void addEscaped(char character);

    std::string m_text = std::string(kDefaultSize, '\0');
    std::size_t m_size = 0;
    std::size_t m_openScopes = 0;  ///< Room is kept to close each, so that a destructor never allocates.
    bool m_afterValue = false;
};

/// The text of one object. `putKeys` takes the writer.
std::string jsonObject(const auto& putKeys) {
    JsonWriter out;
    {
        const auto whole = out.object();
        putKeys(out);
    }
    return std::move(out).take();
}

}  // namespace ems
