#pragma once

#include "core/content/vcard/convert.h"
#include "core/content/vcard/writer.h"

namespace ems::card::samples {

inline std::string withLineEnds(std::string_view text, std::string_view end) {
    std::string result;
    for (const char each : text)
        if (each != '\r')
            result += each == '\n' ? end : std::string_view(&each, 1);
    return result;
}

/// The lines of a component between its BEGIN and END, without VERSION, each ended by "\n".
inline std::string bodyOf(Component component) {
    component.replace("VERSION", {});
    const std::string text = withLineEnds(write(component), "\n");
    const std::size_t begin = text.find('\n') + 1;
    return text.substr(begin, text.rfind("END:") - begin);
}

inline std::string contact(const std::string& version, const std::string& lines) {
    return "BEGIN:VCARD\nVERSION:" + version + '\n' + lines + "END:VCARD\n";
}

inline std::string event(const std::string& version, const std::string& lines,
                         const std::string& before = {}) {
    return "BEGIN:VCALENDAR\nVERSION:" + version + '\n' + before + "BEGIN:VEVENT\n" + lines +
           "END:VEVENT\nEND:VCALENDAR\n";
}

struct Converted {
    std::string body;  ///< Of the first entry; or the error, as "id line:column".
    std::vector<std::string> notes;
};

inline Converted convertedDown(std::string_view text) {
    Problems notes;
    const auto entries = convertToVersit(text, notes);
    if (!entries) {
        const Problem& error = entries.error();
        return {std::string(error.id) + ' ' + std::to_string(error.place.line.value_or(0)) + ':' +
                std::to_string(error.place.column.value_or(0))};
    }
    const Component& first = entries->front();
    Converted result{bodyOf(first.children.empty() ? first : first.children.front())};
    for (const Problem& note : notes)
        result.notes.emplace_back(note.id);
    return result;
}

}  // namespace ems::card::samples
