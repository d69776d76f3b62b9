#include "core/content/vcard/writer.h"

#include "core/base/bytes/bytes.h"
#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"

#include <algorithm>

namespace ems::card {

namespace {

constexpr std::size_t kLineOctets = 75;

std::string headOf(const CardProperty& property, Dialect dialect) {
    std::string head = property.group.empty() ? property.name : property.group + '.' + property.name;
    for (const auto& [name, value] : property.parameters) {
        const bool bare = dialect == Dialect::Versit && name == "TYPE" && !value.contains('=');
        head.append(";").append(bare ? "" : name + '=');
        head += value.find_first_of(";:") == std::string::npos ? value : '"' + value + '"';
    }
    return head;
}

/// Lines stay under 76 characters.
void appendQuotedPrintable(std::string& line, const CardProperty& property, bool structured) {
    std::size_t lineStart = 0;
    const auto put = [&](std::string_view atom) {
        if (line.size() - lineStart + atom.size() >= kLineOctets) {
            line += "=\r\n";
            lineStart = line.size();
        }
        // At the start of a line a blank would look like a fold.
        line += atom == " " && line.size() == lineStart ? "=20" : atom;
    };
    for (const std::string& part : property.parts) {
        if (&part != &property.parts.front())
            put(";");
        for (const char& each : part) {
            const bool edge = each == ' ' && &each == &part.back();
            if (each == '\n')
                put("=0D=0A");
            else if (each == ';' && structured)
                put("\\;");
            else if (edge || isControl(each) || (each & 0x80) != 0 || std::string_view("=:\\").contains(each))
                put('=' + toHex(octet(each)));
            else
                put({&each, 1});
        }
    }
}

/// A plain value is never folded: readers disagree about the blank.
std::string versitLine(const CardProperty& property, NonAsciiEncoding nonAscii) {
    const bool structured = separatorOf(property.name, Dialect::Versit).has_value();
    const bool ascii = std::ranges::all_of(property.parts, isAscii);
    const bool quoted =
        (!ascii && nonAscii == NonAsciiEncoding::QuotedPrintable) ||
        std::ranges::any_of(property.parts, [structured](const std::string& part) {
            return std::ranges::any_of(part, isControl) || (structured && part.ends_with('\\'));
        });
    std::string line = headOf(property, Dialect::Versit) + (ascii ? "" : ";CHARSET=UTF-8") +
                       (quoted ? ";ENCODING=QUOTED-PRINTABLE:" : ":");
    if (quoted) {
        appendQuotedPrintable(line, property, structured);
        return line + "\r\n";
    }
    for (const std::string& part : property.parts) {
        if (&part != &property.parts.front())
            line += ';';
        for (const char each : part)
            line.append(structured && each == ';' ? "\\" : "").push_back(each);
    }
    return line + "\r\n";
}

std::string foldedLine(std::string_view line) {
    std::string result;
    for (std::size_t room = kLineOctets; line.size() > room; room = kLineOctets - 1) {
        while (room > 1 && isUtf8Continuation(line[room]))
            --room;
        result.append(line.substr(0, room)).append("\r\n ");
        line.remove_prefix(room);
    }
    return result.append(line).append("\r\n");
}

std::string ietfLine(const CardProperty& property) {
    const std::string_view special = isOneOf(property.name, {"RRULE", "EXRULE", "URL"}) ? "" : "\\,;";
    std::string line = headOf(property, Dialect::Ietf) + ':';
    for (const std::string& part : property.parts) {
        if (&part != &property.parts.front())
            line += separatorOf(property.name, Dialect::Ietf).value_or(',');
        for (const char each : part) {
            if (each == '\n' || special.contains(each))
                line += '\\';
            // RFC 5545 3.3.11 has no way to write the other control characters.
            line += each == '\n' ? 'n' : isControl(each) && each != '\t' ? ' ' : each;
        }
    }
    return foldedLine(line);
}

std::string lineOf(const CardProperty& property, Dialect dialect, NonAsciiEncoding nonAscii) {
    const std::string& source = property.source;
    const bool allowed = dialect == Dialect::Versit && nonAscii == NonAsciiEncoding::QuotedPrintable
                             ? isAscii(source)
                             : isUtf8(source);
    if (!source.empty() && (allowed || property.parts.empty()))
        return source;
    return dialect == Dialect::Versit ? versitLine(property, nonAscii) : ietfLine(property);
}

}  // namespace

std::string write(const Component& component, NonAsciiEncoding nonAscii) {
    std::string text = "BEGIN:" + component.name + "\r\n";
    auto child = component.children.begin();
    for (const CardProperty& property : component.properties) {
        text += lineOf(property, component.dialect, nonAscii);
        // In vCard 2.1 the value of AGENT is the card that follows it.
        if (property.name == "AGENT" && property.isBlank() && child != component.children.end())
            text += write(*child++, nonAscii);
    }
    for (; child != component.children.end(); ++child)
        text += write(*child, nonAscii);
    return text + "END:" + component.name + "\r\n";
}

}  // namespace ems::card
