#include "core/media/vector/svg/values.h"

#include <QColor>
#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cmath>

namespace ems::svg {

namespace {

QStringList wordsIn(const QString& text) {
    static const QRegularExpression separators(uR"([\s,/]+)"_qs);
    return text.split(separators, Qt::SkipEmptyParts);
}

/// Steps through path data.
class PathScanner {
public:
    explicit PathScanner(QStringView data) : m_data(data) {}

    qsizetype position() const { return m_at; }

    bool atEnd() {
        skip(u" \t\r\n,");
        return m_at == m_data.size();
    }

    std::optional<QChar> command() {
        return take(u"MmZzLlHhVvCcSsQqTtAa") ? std::optional(m_data[m_at - 1].toLower()) : std::nullopt;
    }

    /// One of each kind: n for a number, f for a flag.
    bool arguments(std::string_view kinds) {
        return std::ranges::all_of(
            kinds, [this](char kind) { return !atEnd() && (kind == 'f' ? take(u"01") : number()); });
    }

private:
    bool take(QStringView any) {
        const bool found = m_at < m_data.size() && any.contains(m_data[m_at]);
        m_at += found ? 1 : 0;
        return found;
    }

    bool skip(QStringView any) {
        const qsizetype start = m_at;
        while (take(any)) {
        }
        return m_at > start;
    }

    bool number() {
        constexpr QStringView kDigits = u"0123456789";
        take(u"+-");
        const bool whole = skip(kDigits);
        const bool fraction = take(u".") && skip(kDigits);
        if (!take(u"eE"))
            return whole || fraction;
        take(u"+-");
        return (whole || fraction) && skip(kDigits);
    }

    QStringView m_data;
    qsizetype m_at = 0;
};

std::string_view argumentsOf(QChar command) {
    constexpr std::array<std::string_view, 10> kKinds{"",   "n",    "n",    "nn",     "nn",
                                                      "nn", "nnnn", "nnnn", "nnnnnn", "nnnffnn"};
    return kKinds[QStringView(u"zhvmltsqca").indexOf(command)];
}

QColor colorFromHex(const QString& digits) {
    const qsizetype alpha = digits.size() / 4;
    const QString opacity = digits.last(alpha).repeated(2 / alpha);
    QColor color(u'#' + digits.chopped(alpha));
    color.setAlpha(opacity.toInt(nullptr, 16));
    return color;
}

QColor colorFromFunction(const QString& name, const QStringList& words) {
    if (words.size() < 3)
        return {};
    const auto share = [&](int index, double whole) {
        return static_cast<float>(
            std::clamp(lengthIn(words.value(index), whole).value_or(whole) / whole, 0.0, 1.0));
    };
    if (name.toLower() == u"rgb")
        return QColor::fromRgbF(share(0, 255), share(1, 255), share(2, 255), share(3, 1));
    const double turns = lengthIn(QString(words[0]).remove(u"deg"_qs), 360).value_or(0) / 360;
    return QColor::fromHslF(static_cast<float>(turns - std::floor(turns)), share(1, 100), share(2, 100),
                            share(3, 1));
}

}  // namespace

std::optional<double> lengthIn(const QString& text, double whole) {
    const std::array<std::pair<QStringView, double>, 10> units{{{u"px", 1},
                                                                {u"%", whole / 100},
                                                                {u"pt", 96.0 / 72},
                                                                {u"pc", 16},
                                                                {u"mm", 96 / 25.4},
                                                                {u"cm", 96 / 2.54},
                                                                {u"in", 96},
                                                                {u"em", 16},
                                                                {u"ex", 8},
                                                                {u"", 1}}};
    const QStringView trimmed = QStringView(text).trimmed();
    for (const auto& [unit, factor] : units) {
        if (!trimmed.endsWith(unit, Qt::CaseInsensitive))
            continue;
        bool valid = false;
        const double length = trimmed.chopped(unit.size()).toDouble(&valid) * factor;
        if (valid && std::isfinite(length))
            return length;
    }
    return std::nullopt;
}

std::optional<QRectF> viewBoxOf(const XmlNode& node) {
    const QStringList words = wordsIn(node.attributes.value(u"viewBox"_qs));
    const auto number = [&](int index) { return lengthIn(words.value(index), 0).value_or(0); };
    const QRectF box(number(0), number(1), number(2), number(3));
    return words.size() == 4 && box.isValid() ? std::optional(box) : std::nullopt;
}

QTransform viewTransform(const QRectF& box, const QRectF& viewport, const QString& preserveAspectRatio) {
    const auto says = [&](QStringView word) { return preserveAspectRatio.contains(word); };
    const auto share = [&](QStringView least, QStringView most) {
        return says(least) ? 0 : 0.5 + 0.5 * says(most);
    };
    const Qt::AspectRatioMode mode = says(u"slice") ? Qt::KeepAspectRatioByExpanding : Qt::KeepAspectRatio;
    const QSizeF size = says(u"none") ? viewport.size() : box.size().scaled(viewport.size(), mode);
    const QSizeF spare = viewport.size() - size;
    return QTransform::fromTranslate(viewport.x() + spare.width() * share(u"xMin", u"xMax"),
                                     viewport.y() + spare.height() * share(u"YMin", u"YMax"))
        .scale(size.width() / box.width(), size.height() / box.height())
        .translate(-box.x(), -box.y());
}

QString transformText(const QTransform& transform) {
    QStringList numbers;
    for (const double number :
         {transform.m11(), transform.m12(), transform.m21(), transform.m22(), transform.dx(), transform.dy()})
        numbers << QString::number(number, 'g', 9);
    return u"matrix(%1)"_qs.arg(numbers.join(u' '));
}

qsizetype validPathLength(QStringView data) {
    PathScanner scanner(data);
    std::optional<QChar> command;
    while (!scanner.atEnd()) {
        const qsizetype valid = scanner.position();
        const auto next = scanner.command();
        if (command ? !next && command == u'z' : next != u'm')
            return valid;
        command = next ? next : command;
        if (!scanner.arguments(argumentsOf(*command)))
            return valid;
    }
    return data.size();
}

QString withTinyColors(const QString& css) {
    static const QRegularExpression declaration(
        uR"((?<![\w-])(fill|stroke|color|stop-color)\s*:\s*(?:(rgb|hsl)a?\(([^()]*)\)|#([\da-f]{8}|[\da-f]{4})\b))"_qs,
        QRegularExpression::CaseInsensitiveOption);
    QString tiny;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : declaration.globalMatch(css)) {
        const QColor color = match.hasCaptured(4)
                                 ? colorFromHex(match.captured(4))
                                 : colorFromFunction(match.captured(2), wordsIn(match.captured(3)));
        if (!color.isValid())
            continue;
        const QString property = match.captured(1).toLower();
        tiny += css.mid(done, match.capturedStart() - done) + property + u':' + color.name();
        if (color.alpha() < 255)
            tiny += u";%1-opacity:%2"_qs.arg(property.section(u'-', 0, 0)).arg(color.alphaF());
        done = match.capturedEnd();
    }
    return tiny + css.mid(done);
}

}  // namespace ems::svg
