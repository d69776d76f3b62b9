#include "core/content/melody/imelody.h"
#include "core/content/melody/imelody_formatter.h"

namespace ems::melody {
namespace {

std::string foldLine(std::string_view line) {
    constexpr std::size_t kLineOctets = 75;
    std::string text(line.substr(0, kLineOctets));
    for (std::size_t at = kLineOctets; at < line.size(); at += kLineOctets - 1)
        text.append("\r\n ").append(line.substr(at, kLineOctets - 1));
    return text;
}

}  // namespace

std::string writeIMelody(const Tune& tune) {
    const Tune simple = simplified(tune);
    return formatHeader(simple).append(formatMelodyLine(simple)).append(kFooter);
}

std::string writeIMelodyLossless(const Tune& tune) {
    return formatHeader(tune).append(foldLine(formatMelodyLine(tune))).append(kFooter);
}

}  // namespace ems::melody
