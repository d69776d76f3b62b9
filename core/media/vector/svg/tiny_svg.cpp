#include "core/media/vector/svg/tiny_svg.h"

#include "core/base/bytes/limits.h"
#include "core/media/vector/svg/svg_index.h"
#include "core/media/vector/svg/unsupported.h"
#include "core/media/vector/svg/values.h"

#include <QLocale>
#include <QRegularExpression>
#include <QXmlStreamWriter>

#include <algorithm>
#include <cmath>
#include <utility>

namespace ems::svg {

namespace {

constexpr ProblemKind kBadPath{
    "svg-path", Severity::Warning, "",
    say("Svg", "The path data is broken at \"%1\", and is drawn only up to there.")};
constexpr ProblemKind kBadLength{"svg-length", Severity::Warning, "",
                                 say("Svg", "The length %1=\"%2\" is not understood, and is ignored.")};
constexpr ProblemKind kTextPath{"svg-text-path", Severity::Warning, "G.2.5",
                                say("Svg", "Text along a path is left out.")};

using XmlAttributes = QMap<QString, QString>;

void addRuns(std::span<const XmlNode> nodes, QStringList& runs) {
    for (const XmlNode& node : nodes) {
        if (const QString run = node.text.simplified(); !run.isEmpty())
            runs << run;
        addRuns(node.children, runs);
    }
}

bool hasPosition(const XmlNode& span) {
    return span.attributes.contains(u"x"_qs) || span.attributes.contains(u"y"_qs);
}

bool mentionsOpacity(const QString& css) {
    static const QRegularExpression property(uR"((?<![\w-])opacity\s*:)"_qs);
    return css.contains(property);
}

bool isGroup(const XmlNode& node) {
    return isOneOf(node.name, u" g a switch ");
}

bool isShape(const XmlNode& node) {
    return isOneOf(node.name, u" path rect circle ellipse line polyline polygon ");
}

bool isDrawn(const XmlNode& node) {
    return isGroup(node) || isShape(node) || isOneOf(node.name, u" svg use text ");
}

/// A <switch> shows the first child whose conditions hold.
bool conditionsHold(const XmlNode& node) {
    const QString language = QLocale().bcp47Name().section(u'-', 0, 0);
    const auto isOurs = [&](const QString& tag) { return tag.trimmed().section(u'-', 0, 0) == language; };
    return node.attributes.value(u"requiredExtensions"_qs).isEmpty() &&
           std::ranges::any_of(node.attributes.value(u"systemLanguage"_qs, language).split(u','), isOurs);
}

class TinyWriter {
public:
    TinyWriter(const SvgIndex& svgIndex, TinySvg& tiny, Problems& notes)
        : m_svgIndex(svgIndex), m_xml(&tiny.xml), m_texts(tiny.texts), m_notes(notes) {}

    void document(const XmlNode& root, std::optional<QSizeF> size, const QColor& currentColor) {
        m_viewport = size.value_or(QSizeF(100, 100));
        XmlAttributes outermost{{u"color"_qs, currentColor.name()},
                                {u"font-size"_qs, u"16"_qs},
                                {u"xmlns:xlink"_qs, u"http://www.w3.org/1999/xlink"_qs}};
        if (size)
            outermost[u"viewBox"_qs] = u"0 0 %1 %2"_qs.arg(size->width()).arg(size->height());
        open(u"svg"_qs, outermost);
        for (const XmlNode* node : m_svgIndex.definitions())
            definition(*node);
        viewport(root, QRectF({}, m_viewport));
        m_xml.writeEndElement();
    }

private:
    void open(const QString& name, const XmlAttributes& attributes) {
        m_xml.writeStartElement(name);
        for (const auto& [key, value] : attributes.asKeyValueRange())
            m_xml.writeAttribute(key, value);
    }

    void beginGroup(XmlAttributes attributes) {
        open(u"g"_qs, attributes);
        m_groups.push_back(std::move(attributes));
    }

    void endGroup() {
        m_xml.writeEndElement();
        m_groups.pop_back();
    }

    /// Since 6.8, Qt Svg paints a translucent group of several children into an image, where their outlines
    /// are lost. So between two children, such a group and those within it are closed and opened again.
    void splitTranslucentGroups() {
        const auto mayBeTranslucent = [this](const XmlAttributes& group) {
            return m_sheetSetsOpacity || group.contains(u"opacity"_qs) || mentionsOpacity(group[u"style"_qs]);
        };
        const std::span groups(std::ranges::find_if(m_groups, mayBeTranslucent), m_groups.end());
        for (std::size_t count = 0; count < groups.size(); ++count)
            m_xml.writeEndElement();
        for (const XmlAttributes& group : groups)
            open(u"g"_qs, group);
    }

    void check(const QString& css, const XmlNode& node) {
        const auto kindOf = [this](const QString& id) {
            const XmlNode* found = m_svgIndex.find(id);
            return found ? found->name : QString();
        };
        noteProperties(css, node.place(), kindOf, m_notes);
    }

    void definition(const XmlNode& node) {
        if (node.name == u"style") {
            QString sheet;
            for (const XmlNode& run : node.children)
                sheet += withTinyColors(run.text);
            check(sheet, node);
            m_sheetSetsOpacity = m_sheetSetsOpacity || mentionsOpacity(sheet);
            open(node.name, {{u"type"_qs, u"text/css"_qs}});
            m_xml.writeCharacters(sheet);
        } else {
            // Only the colours count, so a gradient takes the stops at the end of its links.
            const XmlNode* source = &node;
            for (std::size_t hop = 0; hop < limits::kNesting && source && source->children.empty(); ++hop)
                source = m_svgIndex.targetOf(*source);
            open(node.name, attributesOf(node));
            constexpr std::size_t kMaxStops = 64;
            for (std::size_t index = 0; source && index < std::min(source->children.size(), kMaxStops);
                 ++index) {
                if (source->children[index].name == u"stop") {
                    open(u"stop"_qs, attributesOf(source->children[index]));
                    m_xml.writeEndElement();
                }
            }
        }
        m_xml.writeEndElement();
    }

    double percentBaseFor(const QString& length) const {
        if (isOneOf(length, u" x x1 x2 cx rx width "))
            return m_viewport.width();
        if (isOneOf(length, u" y y1 y2 cy ry height "))
            return m_viewport.height();
        return std::hypot(m_viewport.width(), m_viewport.height()) / M_SQRT2;
    }

    XmlAttributes attributesOf(const XmlNode& node) {
        XmlAttributes tiny;
        QString properties;
        QString colors;
        for (const auto& [name, value] : node.attributes.asKeyValueRange()) {
            if (isOneOf(name, u" x x1 x2 cx rx width y y1 y2 cy ry height r stroke-width ")) {
                if (const auto length = lengthIn(value, percentBaseFor(name)))
                    tiny[name] = QString::number(*length, 'g', 12);
                else if (!isOneOf(value, u"  auto inherit "))
                    noteOnce(m_notes,
                             kBadLength(name.toStdString(), value.left(40).toStdString()).at(node.place()));
            } else if (name == u"d") {
                tiny[name] = value.left(validPathLength(value));
                if (const QString rest = value.mid(tiny[name].size(), 20); !rest.isEmpty())
                    noteOnce(m_notes, kBadPath(rest.toStdString()).at(node.place()));
            } else if (const QString css = name + u':' + value + u';';
                       withTinyColors(css) != css && name != u"style") {
                colors += withTinyColors(css);
            } else if (!isOneOf(name, u" href style ")) {
                tiny[name] = value;
                properties += isOneOf(name, u" transform points ") ? QString() : css;
            }
        }
        if (const QString style = colors + withTinyColors(node.attributes.value(u"style"_qs));
            !style.isEmpty())
            tiny[u"style"_qs] = style;
        check(properties + tiny.value(u"style"_qs), node);
        return tiny;
    }

    /// The rectangle that a <use> or a nested <svg> gives.
    QRectF boxOf(const XmlAttributes& attributes) const {
        const auto length = [&](const QString& name, double otherwise) {
            return lengthIn(attributes.value(name), percentBaseFor(name)).value_or(otherwise);
        };
        return {length(u"x"_qs, 0), length(u"y"_qs, 0), length(u"width"_qs, m_viewport.width()),
                length(u"height"_qs, m_viewport.height())};
    }

    void openGroup(const XmlNode& node, const QTransform& inner) {
        XmlAttributes attributes = attributesOf(node);
        attributes[u"transform"_qs] += u' ' + transformText(inner);
        beginGroup(attributes);
    }

    void viewport(const XmlNode& node, const QRectF& area) {
        const QRectF box = viewBoxOf(node).value_or(QRectF({}, area.size()));
        if (!area.isValid())
            return;
        openGroup(node, viewTransform(box, area, node.attributes.value(u"preserveAspectRatio"_qs)));
        const QSizeF outer = std::exchange(m_viewport, box.size());
        children(node);
        m_viewport = outer;
        endGroup();
    }

    void use(const XmlNode& node) {
        const XmlNode* target = m_svgIndex.targetOf(node);
        if (!target) {
            const auto id = linkOf(node);
            noteOnce(m_notes,
                     (id ? problem::kMissingTarget(id->left(80).toStdString()) : problem::kExternal())
                         .at(node.place()));
            return;
        }
        const QPointF shift = boxOf(node.attributes).topLeft();
        openGroup(node, QTransform::fromTranslate(shift.x(), shift.y()));
        if (target->name == u"symbol" || target->name == u"svg") {
            XmlAttributes sizes = target->attributes;
            sizes.insert(node.attributes);
            viewport(*target, {boxOf(target->attributes).topLeft(), boxOf(sizes).size()});
        } else {
            element(*target);
        }
        endGroup();
    }

    /// Qt Svg ignores the position of a <tspan>, so each one that has a position starts a new <text>.
    void text(const XmlNode& node) {
        XmlAttributes position = attributesOf(node);
        beginGroup(position);
        position.removeIf(
            [](XmlAttributes::iterator entry) { return !isOneOf(entry.key(), u" x y xml:space "); });
        for (auto first = node.children.begin(); first != node.children.end();) {
            const auto end = std::find_if(first + 1, node.children.end(), hasPosition);
            const XmlAttributes own = attributesOf(*first);
            for (const auto& [name, value] : own.asKeyValueRange()) {
                if (isOneOf(name, u" x y text-anchor "))
                    position[name] = value;
            }
            if (first != node.children.begin())
                splitTranslucentGroups();
            textLine({first, end}, position);
            first = end;
        }
        endGroup();
    }

    void textLine(std::span<const XmlNode> spans, XmlAttributes attributes) {
        QStringList runs;
        addRuns(spans, runs);
        if (runs.size() == 1) {
            const double label = kFirstLabel + kLabelStep * static_cast<double>(m_texts.size());
            attributes[u"stroke-miterlimit"_qs] = QString::number(label, 'f', 9);
            m_texts << runs.front();
        }
        open(u"text"_qs, attributes);
        std::ranges::for_each(spans, [this](const XmlNode& part) { span(part); });
        m_xml.writeEndElement();
    }

    void span(const XmlNode& node) {
        if (node.name.isEmpty()) {
            m_xml.writeCharacters(node.text);
        } else if (node.name == u"tspan" || node.name == u"a") {
            open(u"tspan"_qs, attributesOf(node));
            std::ranges::for_each(node.children, [this](const XmlNode& run) { span(run); });
            m_xml.writeEndElement();
        } else if (node.name == u"textPath") {
            noteOnce(m_notes, kTextPath().at(node.place()));
        } else {
            noteSkipped(node, m_notes);
        }
    }

    void children(const XmlNode& node) {
        bool first = true;
        for (const XmlNode& child : node.children) {
            if (!isDrawn(child)) {
                element(child);
            } else if (node.name != u"switch" || (first && conditionsHold(child))) {
                if (!std::exchange(first, false))
                    splitTranslucentGroups();
                element(child);
            }
        }
    }

    void element(const XmlNode& node) {
        if (node.name == u"svg") {
            viewport(node, boxOf(node.attributes));
        } else if (node.name == u"use") {
            use(node);
        } else if (node.name == u"text") {
            text(node);
        } else if (isGroup(node)) {
            beginGroup(attributesOf(node));
            children(node);
            endGroup();
        } else if (isShape(node)) {
            open(node.name, attributesOf(node));
            m_xml.writeEndElement();
            std::ranges::for_each(node.children,
                                  [this](const XmlNode& child) { noteSkipped(child, m_notes); });
        } else if (!node.name.isEmpty()) {
            noteSkipped(node, m_notes);
        }
    }

    const SvgIndex& m_svgIndex;
    QXmlStreamWriter m_xml;
    QStringList& m_texts;
    Problems& m_notes;
    std::vector<XmlAttributes> m_groups;  ///< Those that are open, the outermost first.
    bool m_sheetSetsOpacity = false;
    QSizeF m_viewport;  ///< What percentages are of.
};

/// The view box, widened to the shape that width and height give; or else those.
std::optional<QSizeF> unitsOf(const XmlNode& root) {
    const QSizeF given(lengthIn(root.attributes.value(u"width"_qs), 0).value_or(0),
                       lengthIn(root.attributes.value(u"height"_qs), 0).value_or(0));
    const auto box = viewBoxOf(root);
    if (given.isEmpty())
        return box ? std::optional(box->size()) : std::nullopt;
    return box ? given.scaled(box->size(), Qt::KeepAspectRatioByExpanding) : given;
}

}  // namespace

Result<TinySvg> toTinySvg(const XmlNode& root, const QColor& currentColor, Problems& notes) {
    SvgIndex svgIndex(root);
    if (const auto size = svgIndex.expandedSizeOf(root); !size)
        return fail(size.error());
    TinySvg tiny{.units = unitsOf(root)};
    TinyWriter(svgIndex, tiny, notes).document(root, tiny.units, currentColor);
    return tiny;
}

}  // namespace ems::svg
