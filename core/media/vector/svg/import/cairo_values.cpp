#include "core/media/vector/svg/import/cairo_values.h"

#include <QRegularExpression>

#include <algorithm>

namespace ems::svg::cairo {

namespace {

QList<double> numbersIn(const QString& text) {
    static const QRegularExpression number(uR"(-?[\d.]+(?:e[-+]?\d+)?)"_qs);
    QList<double> numbers;
    for (const QRegularExpressionMatch& match : number.globalMatch(text))
        numbers << match.capturedView().toDouble();
    return numbers;
}

/// The commands are M, L, C and Z, with spaces around every word.
QPainterPath pathIn(const QString& data) {
    const QList<QStringView> words = QStringView(data).split(u' ', Qt::SkipEmptyParts);
    QPainterPath path;
    for (qsizetype at = 0; at < words.size(); ++at) {
        const auto point = [&](int index) {
            return QPointF(words.value(at + 1 + 2L * index).toDouble(),
                           words.value(at + 2 + 2L * index).toDouble());
        };
        if (words[at] == u"M")
            path.moveTo(point(0));
        else if (words[at] == u"L")
            path.lineTo(point(0));
        else if (words[at] == u"C")
            path.cubicTo(point(0), point(1), point(2));
        else if (words[at] == u"Z")
            path.closeSubpath();
    }
    return path;
}

}  // namespace

QString propertyOf(const XmlNode& node, const QString& name) {
    const QString style = node.attributes.value(u"style"_qs);
    for (const QStringView declaration : QStringView(style).tokenize(u';'))
        if (const QStringView text = declaration.trimmed();
            text.startsWith(name) && text.mid(name.size()).startsWith(u':'))
            return text.mid(name.size() + 1).trimmed().toString();
    return node.attributes.value(name);
}

double numberOf(const XmlNode& node, const QString& name, double absent) {
    return numbersIn(propertyOf(node, name)).value(0, absent);
}

QString idIn(const QString& value) {
    return value.startsWith(u"url(#") ? value.mid(5).chopped(value.endsWith(u')') ? 1 : 0) : QString();
}

QColor colorIn(const QString& value) {
    const QList<double> percents = numbersIn(value);
    const auto level = [&](int channel) {
        return std::clamp(qRound(percents.value(channel) * 2.55), 0, 255);
    };
    return value.startsWith(u"rgb(") ? QColor(level(0), level(1), level(2)) : QColor();
}

QTransform transformOf(const XmlNode& node) {
    const QString text = node.attributes.value(u"transform"_qs);
    const QList<double> values = numbersIn(text);
    if (text.startsWith(u"translate"))
        return QTransform::fromTranslate(values.value(0), values.value(1));
    return values.size() == 6 ? QTransform(values[0], values[1], values[2], values[3], values[4], values[5])
                              : QTransform();
}

QPainterPath outlineOf(const XmlNode& node) {
    QPainterPath path = pathIn(node.attributes.value(u"d"_qs));
    if (node.name != u"path")
        path.addRect(numberOf(node, u"x"_qs), numberOf(node, u"y"_qs), numberOf(node, u"width"_qs),
                     numberOf(node, u"height"_qs));
    path.setFillRule(propertyOf(node, u"fill-rule"_qs) == u"evenodd" ? Qt::OddEvenFill : Qt::WindingFill);
    return path;
}

QPen penOf(const XmlNode& node, double scale) {
    constexpr double kMaxPenWidth = 30'000;  // QPen's limit.
    const double width = numberOf(node, u"stroke-width"_qs, 1);
    const QString cap = propertyOf(node, u"stroke-linecap"_qs);
    const QString join = propertyOf(node, u"stroke-linejoin"_qs);
    QPen pen(Qt::black, std::clamp(width * scale, 0.0, kMaxPenWidth), Qt::SolidLine,
             cap == u"round"    ? Qt::RoundCap
             : cap == u"square" ? Qt::SquareCap
                                : Qt::FlatCap,
             join == u"round"   ? Qt::RoundJoin
             : join == u"bevel" ? Qt::BevelJoin
                                : Qt::SvgMiterJoin);
    pen.setMiterLimit(numberOf(node, u"stroke-miterlimit"_qs, 4));
    QList<double> dashes = numbersIn(propertyOf(node, u"stroke-dasharray"_qs));
    if (dashes.empty() || !(width > 0))
        return pen;
    if (dashes.size() % 2 == 1)
        dashes += QList(dashes);
    for (double& length : dashes)
        length = std::max(length / width, 1e-4);
    pen.setDashPattern(dashes);
    pen.setDashOffset(numberOf(node, u"stroke-dashoffset"_qs) / width);
    return pen;
}

}  // namespace ems::svg::cairo
