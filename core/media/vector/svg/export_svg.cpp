#include "core/media/vector/painting/scene.h"
#include "core/media/vector/svg/export.h"
#include "core/media/vector/svg/import/xml_tree.h"
#include "core/media/vector/svg/smil.h"
#include "core/platform/files/files.h"

#include <QFontMetricsF>
#include <QXmlStreamWriter>

#include <algorithm>

namespace ems::svg {

namespace {

QString transformText(const QTransform& transform) {
    QStringList numbers;
    for (const double number :
         {transform.m11(), transform.m12(), transform.m21(), transform.m22(), transform.dx(), transform.dy()})
        numbers << QString::number(number, 'g', 9);
    return u"matrix(%1)"_qs.arg(numbers.join(u' '));
}

using drawing::toQt;

constexpr ProblemKind kSvgTooLarge{
    "file-too-large", Severity::Error, "",
    say("Svg", "With each reuse written out, the SVG would pass the limit of %1 MB or %2 elements.")};
constexpr ProblemKind kLinesScale{
    "svg-lines-scale", Severity::Note, "G.4",
    say("Svg",
        "In SVG, lines grow and shrink with an animation that scales them; in WVG they keep their width.")};
constexpr ProblemKind kExtendedLost{"svg-extended", Severity::Note, "G.2.11",
                                    say("Svg", "Extended elements paint nothing, and are left out.")};

/// The state that an element inherits from its ancestors.
struct SvgInheritedState {
    QTransform pending;  ///< Applied to the coordinates, so that it does not scale line widths.
    double scale = 1;    ///< The initial scale of the transforms written as attributes.
    bool scaleChanges = false;
    wvg::StyleOverride style;
    TimedAnimation lineChange;
    TimedAnimation fillChange;
    std::size_t page = 0;
    std::size_t depth = 0;
};

double meanScaleOf(const QTransform& transform) {
    return std::sqrt(std::abs(transform.determinant()));
}

QString pathText(const QPainterPath& path) {
    QString text;
    for (int index = 0; index < path.elementCount(); ++index) {
        const QPainterPath::Element point = path.elementAt(index);
        text += QStringView(u"MLC ")[point.type] + numberText(point.x) + u' ' + numberText(point.y);
    }
    // A closed point is drawn as a dot.
    return path.elementCount() == 1 ? text + u'Z' : text;
}

/// What XML cannot hold shows nothing in a drawing either.
QString xmlText(QString text) {
    return text.removeIf([](QChar unit) { return unit < u' ' || unit >= QChar(0xFFFE); });
}

class SvgWriter {
public:
    SvgWriter(const wvg::WvgDrawing& drawing, Problems& notes)
        : m_drawing(drawing), m_scene(drawing), m_notes(notes) {}

    Result<Bytes> write(QSize size) {
        m_xml.setAutoFormatting(true);
        m_xml.setAutoFormattingIndent(1);
        m_xml.writeStartDocument();
        m_xml.writeStartElement(u"svg"_qs);
        m_xml.writeDefaultNamespace(u"http://www.w3.org/2000/svg"_qs);
        attribute(u"width", size.width());
        attribute(u"height", size.height());
        attribute(u"viewBox", u"0 0 %1 %2"_qs.arg(numberText(m_drawing.width), numberText(m_drawing.height)));
        attribute(u"stroke-linecap", u"round"_qs);
        attribute(u"stroke-linejoin", u"round"_qs);
        if (!m_drawing.info.title.empty())
            m_xml.writeTextElement(u"title"_qs, xmlText(QString::fromStdU16String(m_drawing.info.title)));
        if (!m_drawing.info.author.empty())
            m_xml.writeTextElement(u"desc"_qs, xmlText(QString::fromStdU16String(m_drawing.info.author)));
        if (!isGlyph())
            backgrounds();
        for (std::size_t index = 0; index < m_drawing.pages.size(); ++index)
            page(index);
        m_xml.writeEndDocument();
        if (overLimit())
            return fail(kSvgTooLarge(limits::kFileBytes >> 20, limits::kExpandedElements));
        return toBytes(asBytes(m_file));
    }

private:
    bool isGlyph() const { return m_drawing.size == wvg::DrawingSize::Character; }
    bool isPaged() const { return m_drawing.pages.size() > 1; }
    bool overLimit() const {
        return m_elements > limits::kExpandedElements ||
               static_cast<std::size_t>(m_file.size()) > limits::kFileBytes;
    }

    void attribute(QStringView name, const QString& value) { m_xml.writeAttribute(name.toString(), value); }
    void attribute(QStringView name, double value) { attribute(name, numberText(value)); }

    static QString pageName(std::size_t index) { return u"page%1"_qs.arg(index + 1); }

    /// The background also drives the page timing: each page's colour is set when that of the previous page
    /// ends.
    void backgrounds() {
        m_xml.writeStartElement(u"rect"_qs);
        attribute(u"width", m_drawing.width);
        attribute(u"height", m_drawing.height);
        attribute(u"fill", toQt(m_drawing.background).name());
        const std::vector<drawing::DrawingTime> durations = drawing::pageDurationsOf(m_drawing);
        for (std::size_t index = 0; isPaged() && index < durations.size(); ++index) {
            const QString before = pageName((index + durations.size() - 1) % durations.size()) + u".end"_qs;
            m_xml.writeEmptyElement(u"set"_qs);
            attribute(u"id", pageName(index));
            attribute(u"attributeName", u"fill"_qs);
            attribute(u"to", toQt(drawing::backgroundOf(m_drawing, index)).name());
            attribute(u"begin", index == 0 ? u"0s;"_qs + before : before);
            attribute(u"dur", secondsText(durations[index]));
        }
        m_xml.writeEndElement();
    }

    void page(std::size_t index) {
        m_xml.writeStartElement(u"g"_qs);
        if (isPaged()) {
            noteOnce(m_notes, problem::kPagesAdvanceAutomatically());
            attribute(u"visibility", index == 0 ? u"visible"_qs : u"hidden"_qs);
            std::size_t last = index;
            while (last + 1 < m_drawing.pages.size() && m_drawing.pages[last + 1].keepsPrevious)
                ++last;
            // If both <set> elements are active, the one that began later wins.
            for (const bool shown : {false, true}) {
                m_xml.writeEmptyElement(u"set"_qs);
                attribute(u"attributeName", u"visibility"_qs);
                attribute(u"to", shown ? u"visible"_qs : u"hidden"_qs);
                attribute(u"begin", shown ? pageName(index) + u".begin"_qs : pageName(last) + u".end"_qs);
            }
        }
        for (const wvg::WvgElement& member : m_drawing.pages[index].elements)
            element(member, {.page = index});
        m_xml.writeEndElement();
    }

    void element(const wvg::WvgElement& element, SvgInheritedState inherited) {
        if (const auto* group = std::get_if<wvg::Group>(&element.content);
            overLimit() || (group && !group->shown))
            return;
        int opened = 0;
        if (!element.animations.empty() && !inherited.pending.isIdentity()) {
            m_xml.writeStartElement(u"g"_qs);
            attribute(u"transform", transformText(inherited.pending));
            inherited.scale *= meanScaleOf(std::exchange(inherited.pending, {}));
            ++opened;
        }
        for (const wvg::ElementAnimation& animation : element.animations)
            opened += animate(animation, drawing::toWvg(m_scene.referencePointOf(element)), inherited);
        content(element, inherited);
        while (opened-- > 0)
            m_xml.writeEndElement();
    }

    int animate(const wvg::ElementAnimation& animation, wvg::Point reference, SvgInheritedState& inherited) {
        const auto* standard = std::get_if<wvg::StandardAnimation>(&animation);
        const std::size_t later = standard ? standard->pagesLater : 0;
        const TimedAnimation timed{
            &animation, isPaged() ? pageName(inherited.page + later) + u".begin"_qs : QString(), later == 0};
        if (standard && standard->colors) {
            if (!inherited.style.line && !inherited.lineChange.animation)
                inherited.lineChange = timed;
            if (!inherited.style.fill && !inherited.fillChange.animation)
                inherited.fillChange = timed;
        }
        const auto& [begin, end, fullTurn, clockwise] = drawing::motionOf(animation);
        const double first = meanScaleOf(toQt(begin));
        inherited.scale *= later == 0 && first > 0 ? first : 1;
        inherited.scaleChanges =
            inherited.scaleChanges || begin.scaleX != end.scaleX || begin.scaleY != end.scaleY;
        ++m_elements;
        return openAnimatedGroups(m_xml, timed, reference);
    }

    void content(const wvg::WvgElement& holder, SvgInheritedState inherited) {
        m_elements += inherited.depth++ > limits::kNesting + 1 ? limits::kExpandedElements : 1;
        if (overLimit())
            return;
        if (const auto* basic = std::get_if<wvg::Shape>(&holder.content)) {
            shape({basic->geometry, wvg::overridden(basic->style, inherited.style)}, inherited);
        } else if (const auto* group = std::get_if<wvg::Group>(&holder.content)) {
            inherited.pending = toQt(group->transform) * inherited.pending;
            for (const wvg::WvgElement& member : group->elements)
                element(member, inherited);
        } else if (const auto* reuse = std::get_if<wvg::Reuse>(&holder.content)) {
            copies(*reuse, inherited);
        } else {
            noteOnce(m_notes, kExtendedLost());
        }
    }

    void copies(const wvg::Reuse& reuse, SvgInheritedState inherited) {
        const drawing::DrawingScene::ElementLocation* target = m_scene.targetOf(reuse);
        if (!target)
            return;
        const QTransform outer = inherited.pending;
        inherited.style = drawing::mergeOverrides(inherited.style, reuse.style);
        inherited.page = target->page;
        for (const QTransform& copy : drawing::copiesOf(reuse)) {
            inherited.pending = copy * outer;
            content(*target->element, inherited);
        }
    }

    static const wvg::ColorChange& changeOf(const TimedAnimation& timed) {
        return *std::get<wvg::StandardAnimation>(*timed.animation).colors;
    }

    QString lineText(const wvg::ShapeStyle& style, const SvgInheritedState& inherited) const {
        const TimedAnimation& change = inherited.lineChange;
        if (isGlyph())
            return u"currentColor"_qs;
        return toQt(change.animation && change.startsImmediately ? changeOf(change).beginLine : style.line)
            .name();
    }

    void lineChange(const QString& property, const TimedAnimation& change) {
        if (change.animation)
            writeChange(m_xml, change, property, toQt(changeOf(change).beginLine).name(),
                        toQt(changeOf(change).endLine).name());
    }

    void shape(const wvg::Shape& shape, const SvgInheritedState& inherited) {
        const auto* text = std::get_if<wvg::TextShape>(&shape.geometry);
        const bool stroked = !text && shape.style.width != wvg::LineWidth::None;
        if (stroked || shape.style.filled) {
            const TimedAnimation& change = inherited.fillChange;
            const wvg::Color fill =
                change.animation && change.startsImmediately ? changeOf(change).beginFill : shape.style.fill;
            m_xml.writeStartElement(u"path"_qs);
            attribute(u"d", pathText(inherited.pending.map(drawing::outlineOf(shape))));
            attribute(u"fill", shape.style.filled ? toQt(fill).name() : u"none"_qs);
            if (stroked)
                line(shape.style, inherited);
            if (shape.style.filled && change.animation)
                writeChange(m_xml, change, u"fill"_qs, toQt(changeOf(change).beginFill).name(),
                            toQt(changeOf(change).endFill).name());
            m_xml.writeEndElement();
        }
        if (text)
            writeText(*text, shape.style, inherited);
    }

    void line(const wvg::ShapeStyle& style, const SvgInheritedState& inherited) {
        const double width = drawing::relativeWidthOf(style.width) *
                             std::min(m_drawing.width, m_drawing.height) / std::max(inherited.scale, 1e-6);
        attribute(u"stroke", lineText(style, inherited));
        attribute(u"stroke-width", width);
        if (const QList<qreal> dashes = drawing::dashesOf(style.type); !dashes.empty())
            attribute(u"stroke-dasharray",
                      numberText(dashes[0] * width) + u' ' + numberText(dashes[1] * width));
        lineChange(u"stroke"_qs, inherited.lineChange);
        if (inherited.scaleChanges)
            noteOnce(m_notes, kLinesScale());
    }

    void writeText(const wvg::TextShape& text, const wvg::ShapeStyle& style,
                   const SvgInheritedState& inherited) {
        const QFont font = drawing::textFont();
        const QFontMetricsF metrics(font);
        const QTransform own = QTransform::fromTranslate(text.corner.x, text.corner.y).rotate(text.angle);
        m_xml.writeStartElement(u"g"_qs);
        attribute(u"transform", transformText(own * inherited.pending));
        attribute(u"font-family", font.family() + u", sans-serif"_qs);
        attribute(u"font-size", text.size * font.pixelSize() / metrics.height());
        attribute(u"fill", lineText(style, inherited));
        lineChange(u"fill"_qs, inherited.lineChange);
        for (double baseline = metrics.ascent() / metrics.height();
             const QString& row : drawing::linesOf(text)) {
            m_xml.writeStartElement(u"text"_qs);
            attribute(u"y", baseline * text.size);
            attribute(u"xml:space", u"preserve"_qs);
            m_xml.writeCharacters(xmlText(row));
            m_xml.writeEndElement();
            baseline += drawing::kLinePitch;
        }
        m_xml.writeEndElement();
    }

    const wvg::WvgDrawing& m_drawing;
    drawing::DrawingScene m_scene;
    Problems& m_notes;
    QByteArray m_file;
    QXmlStreamWriter m_xml{&m_file};
    std::size_t m_elements = 0;
};

}  // namespace

Result<Bytes> exportSvg(const wvg::WvgDrawing& drawing, Problems& notes, int width) {
    const Result<QSize> size = exportSize(drawing, width);
    return size ? SvgWriter(drawing, notes).write(*size) : fail(size.error());
}

}  // namespace ems::svg
