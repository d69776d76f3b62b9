#include "core/base/text/strings.h"
#include "core/media/imaging/readers.h"
#include "core/platform/files/files.h"

#include <QRegularExpression>

namespace ems::imaging {

namespace {

/// Room for a licence before the first #define.
constexpr qsizetype kXbmHeadSize = 16384;

std::string withoutComments(std::string text) {
    for (std::size_t at = text.find('/'); at != std::string::npos; at = text.find('/', at + 1)) {
        std::size_t end = at;
        if (text[at + 1] == '*')
            end = std::min(text.find("*/", at + 2), text.size() - 2) + 2;
        else if (text[at + 1] == '/')
            end = std::min(text.find_first_of("\r\n", at), text.size());
        text.replace(at, end - at, end - at, ' ');
    }
    return text;
}

/// Zero when there is none.
int definedSide(const QString& head, const char* side) {
    const QRegularExpression definition(
        QStringLiteral(R"(#\s*define\s+\S*%1\s+(\d{1,9})\b)").arg(QLatin1String(side)));
    return definition.match(head).captured(1).toInt();
}

/// Takes the next number of the initialiser off `rest`.
Result<unsigned> takeNumber(std::string_view& rest) {
    rest.remove_prefix(std::min(rest.find_first_not_of(", \t\r\n"), rest.size()));
    if (rest.empty() || rest.front() == '}')
        return fail(kImageTruncated("XBM"));
    const bool hexadecimal = rest.starts_with("0x") || rest.starts_with("0X");
    rest.remove_prefix(hexadecimal ? 2 : 0);
    std::uint16_t value = 0;
    const auto [error, after] = readLeadingNumber(rest, value, hexadecimal ? 16 : 10);
    if (error != std::errc())
        return fail(kImageDamaged("XBM", say("Imaging", "its data holds something that is not a number")));
    rest = after;
    if (rest.empty())
        return fail(kImageTruncated("XBM"));
    return value;
}

}  // namespace

bool looksLikeXbm(const QByteArray& contents) {
    return definedSide(leadingText(contents, kXbmHeadSize), "width") > 0;
}

Result<SourceImage> readXbm(const QByteArray& contents) {
    const std::string text = withoutComments(decodeText(contents).utf8);
    const std::size_t brace = text.find('{');
    if (brace == std::string::npos)
        return fail(kImageDamaged("XBM", say("Imaging", "it has no data")));
    const QString head = QString::fromStdString(text.substr(0, std::min<std::size_t>(brace, kXbmHeadSize)));
    const QSize size(definedSide(head, "width"), definedSide(head, "height"));
    if (size.isEmpty())
        return fail(kImageDamaged("XBM", say("Imaging", "it defines no width and height")));
    if (const auto allowed = checkImageLimits(size, 1); !allowed)
        return fail(allowed.error());

    // X10 bitmaps are made of shorts. Each row starts a new unit, with its left pixel lowest.
    const int unitBits = head.contains(QRegularExpression(QStringLiteral(R"(\bshort\s)"))) ? 16 : 8;
    std::string_view rest = std::string_view(text).substr(brace + 1);
    QImage image(size, QImage::Format_RGB32);
    for (int y = 0; y < size.height(); ++y) {
        for (int left = 0; left < size.width(); left += unitBits) {
            const auto unit = takeNumber(rest);
            if (!unit)
                return fail(unit.error());
            for (int x = left; x < std::min(left + unitBits, size.width()); ++x)
                image.setPixel(x, y, (*unit >> (x - left) & 1U) != 0 ? qRgb(0, 0, 0) : qRgb(255, 255, 255));
        }
    }
    return SourceImage{.frames = {{.image = image}}};
}

}  // namespace ems::imaging
