#include "core/media/vector/svg/smil.h"

#include <QXmlStreamWriter>

#include <array>

namespace ems::svg {

namespace {

using drawing::DrawingTime;

QString pairText(double first, double second) {
    return numberText(first) + u' ' + numberText(second);
}

void writeBegin(QXmlStreamWriter& xml, const TimedAnimation& timed, DrawingTime delay) {
    const QString event = timed.pageBeginEvent.isEmpty() ? QString() : timed.pageBeginEvent + u'+';
    xml.writeAttribute(u"begin"_qs, event + secondsText(delay));
}

void writeRepeated(QXmlStreamWriter& xml, const QStringList& values, DrawingTime period) {
    xml.writeAttribute(u"values"_qs, values.join(u';'));
    xml.writeAttribute(u"dur"_qs, secondsText(period));
    xml.writeAttribute(u"repeatCount"_qs, u"indefinite"_qs);
}

/// The wait is part of the animation, so that it restarts each time its page is shown.
void writeOnce(QXmlStreamWriter& xml, const QString& from, const QString& to, DrawingTime wait,
               DrawingTime duration) {
    const DrawingTime whole = std::max(wait + duration, DrawingTime(1));
    xml.writeAttribute(u"values"_qs, QStringList{from, from, to}.join(u';'));
    xml.writeAttribute(u"keyTimes"_qs,
                       u"0;%1;1"_qs.arg(numberText(wait / std::chrono::duration<double>(whole))));
    xml.writeAttribute(u"dur"_qs, secondsText(whole));
    xml.writeAttribute(u"fill"_qs, u"freeze"_qs);
}

bool openBlinking(QXmlStreamWriter& xml, const TimedAnimation& timed) {
    const auto* simple = std::get_if<wvg::SimpleAnimation>(timed.animation);
    const auto* standard = std::get_if<wvg::StandardAnimation>(timed.animation);
    QStringList steps;
    for (int step = 0; simple && step < (simple->longCycle ? 8 : 4); ++step)
        steps << QString::number((simple->visibility >> (7 - step)) & 1);
    if (simple ? !steps.contains(u"0") : standard->endMode != wvg::AnimationEndMode::Disappear)
        return false;
    xml.writeStartElement(u"g"_qs);
    xml.writeAttribute(u"opacity"_qs, steps.value(0, u"1"_qs));
    xml.writeEmptyElement(u"animate"_qs);
    xml.writeAttribute(u"attributeName"_qs, u"opacity"_qs);
    writeBegin(xml, timed, {});
    if (simple) {
        xml.writeAttribute(u"calcMode"_qs, u"discrete"_qs);
        writeRepeated(xml, steps, drawing::cycleOf(*simple));
    } else {
        writeOnce(xml, u"1"_qs, u"0"_qs, standard->start + standard->duration, DrawingTime(1));
    }
    return true;
}

}  // namespace

QString numberText(double value) {
    return QString::number(std::abs(value) < 1e-9 ? 0 : value, 'g', 6);
}

QString secondsText(DrawingTime time) {
    return QString::number(std::chrono::duration<double>(time).count(), 'g', 12) + u's';
}

void writeChange(QXmlStreamWriter& xml, const TimedAnimation& timed, const QString& attribute,
                 const QString& from, const QString& to, const QString& type) {
    xml.writeEmptyElement(type.isEmpty() ? u"animate"_qs : u"animateTransform"_qs);
    xml.writeAttribute(u"attributeName"_qs, attribute);
    if (!type.isEmpty())
        xml.writeAttribute(u"type"_qs, type);
    const QStringList there{from, to};
    const QStringList andBack{from, to, from};
    if (const auto* simple = std::get_if<wvg::SimpleAnimation>(timed.animation)) {
        writeBegin(xml, timed, {});
        writeRepeated(xml, simple->bounce ? andBack : there, drawing::cycleOf(*simple));
        return;
    }
    const auto& standard = std::get<wvg::StandardAnimation>(*timed.animation);
    const bool bounces = standard.endMode == wvg::AnimationEndMode::Bounce;
    if ((bounces || standard.endMode == wvg::AnimationEndMode::Repeat) &&
        standard.duration > DrawingTime(0)) {
        writeBegin(xml, timed, standard.start);
        writeRepeated(xml, bounces ? andBack : there, standard.duration * (bounces ? 2 : 1));
    } else {
        writeBegin(xml, timed, {});
        writeOnce(xml, from, to, standard.start, standard.duration);
    }
}

int openAnimatedGroups(QXmlStreamWriter& xml, const TimedAnimation& timed, wvg::Point reference) {
    const std::array types{u"translate"_qs, u"rotate"_qs, u"scale"_qs, u"translate"_qs};
    const auto partsOf = [](const wvg::Transform& transform) {
        const wvg::Point center = transform.center.value_or(wvg::Point{});
        return std::array{pairText(transform.translation.x + center.x, transform.translation.y + center.y),
                          numberText(transform.angle), pairText(transform.scaleX, transform.scaleY),
                          pairText(-center.x, -center.y)};
    };
    const wvg::Motion& motion = drawing::motionOf(*timed.animation);
    const auto none = partsOf({});
    const auto from = partsOf(drawing::transformAt(motion, 0, reference));
    const auto to = partsOf(drawing::transformAt(motion, 1, reference));
    int opened = openBlinking(xml, timed) ? 1 : 0;
    for (std::size_t part = 0; part < types.size(); ++part) {
        if (from[part] == none[part] && to[part] == none[part])
            continue;
        ++opened;
        xml.writeStartElement(u"g"_qs);
        if (timed.startsImmediately)
            xml.writeAttribute(u"transform"_qs, u"%1(%2)"_qs.arg(types[part], from[part]));
        if (from[part] != to[part] || !timed.startsImmediately)
            writeChange(xml, timed, u"transform"_qs, from[part], to[part], types[part]);
    }
    return opened;
}

}  // namespace ems::svg
