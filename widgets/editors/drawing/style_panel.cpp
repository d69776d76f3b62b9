#include "widgets/editors/drawing/style_panel.h"

#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/drawing/arrange.h"
#include "widgets/editors/drawing/element_transform.h"

#include <QApplication>

namespace ems::ui::drawing_editor {

namespace {

constexpr std::array kTipAngles{0, 36, 60, 90};

/// In the order of wvg::Geometry.
QString nameOfShape(const wvg::Geometry& geometry) {
    const std::array names{StylePanel::tr("Path"),    StylePanel::tr("Rectangle"),
                           StylePanel::tr("Ellipse"), StylePanel::tr("Regular polygon"),
                           StylePanel::tr("Star"),    StylePanel::tr("Grid"),
                           StylePanel::tr("Text")};
    return names.at(geometry.index());
}

}  // namespace

template <typename Kind>
bool StylePanel::appliesTo(ToolKind tool) const {
    return onlySelected<Kind>(state()) || m_canvas.tool() == tool;
}

template <typename Kind, typename Value>
void StylePanel::setMember(Value Kind::* member, Value value, UndoMerge step) {
    document().edit(
        std::is_same_v<Kind, wvg::TextShape> ? tr("Change Text") : tr("Change Shape"),
        [&](DrawingState& edited) {
            if (Kind* geometry = onlySelected<Kind>(edited))
                geometry->*member = value;
        },
        step);
}

StylePanel::StylePanel(DrawingCanvas& canvas, QWidget* parent)
    : DrawingPanel(canvas.document(), parent), m_canvas(canvas), m_text(new TextField) {
    QLabel* title = heading({});
    onRefresh([this, title] { title->setText(selectionTitle()); });
    form().addRow({}, title);
    addLineAndFill();
    addShapeRows();
    addText();
    connect(&canvas, &DrawingCanvas::toolChanged, this, &DrawingPanel::refresh);
    refresh();
}

void StylePanel::editText() {
    m_text->setFocus();
    m_text->selectAll();
}

void StylePanel::addLineAndFill() {
    const auto setLine = [this](wvg::Color chosen) { applyStyle({.line = chosen}); };
    const auto setFill = [this](wvg::Color chosen) { applyStyle({.filled = true, .fill = chosen}); };
    form().addComboBox(tr("Line width"), {tr("No line"), tr("Fine"), tr("Medium"), tr("Thick")},
                       {[this] { return std::to_underlying(shownStyle().width); },
                        [this](int index) { applyStyle({.width = static_cast<wvg::LineWidth>(index)}); }});
    form().addComboBox(tr("Line type"), {tr("Solid"), tr("Dashed"), tr("Dotted")},
                       {[this] { return std::to_underlying(shownStyle().type); },
                        [this](int index) { applyStyle({.type = static_cast<wvg::LineType>(index)}); }});
    form().addRow(tr("Line colour"), makeColorComboBox({[this] { return shownStyle().line; }, setLine}));
    form().addRow({}, makeSwatches(setLine));
    form().addCheckBox(tr("Filled"),
                       {[this] { return shownStyle().filled; },
                        [this](bool on) {
                            // An unfilled shape takes the fill colour that the panel shows.
                            applyStyle(
                                {.filled = on, .fill = on ? std::optional(shownStyle().fill) : std::nullopt});
                        }});
    form().addRow(tr("Fill colour"), makeColorComboBox({[this] { return shownStyle().fill; }, setFill}));
    form().addRow({}, makeSwatches(setFill));
}

void StylePanel::addShapeRows() {
    ToolSettings& toolSettings = m_canvas.toolSettings();
    const auto valueOf = [this]<typename Kind, typename Value>(Value Kind::* member, Value otherwise) {
        const Kind* geometry = onlySelected<Kind>(state());
        return geometry ? geometry->*member : otherwise;
    };
    form().showRowsWhen([this] { return onlySelected<wvg::Path>(state()) != nullptr; });
    form().addCheckBox(tr("Closed"), {[=] { return valueOf(&wvg::Path::closed, false); },
                                      [this](bool on) {
                                          document().edit(tr("Change Shape"), [&](DrawingState& edited) {
                                              wvg::Path& path = *onlySelected<wvg::Path>(edited);
                                              if (!path.nodes.back().onCurve)
                                                  path.nodes.push_back(path.nodes.front());
                                              path.closed = on;
                                          });
                                      }});
    form().showRowsWhen([this] { return appliesTo<wvg::Rectangle>(ToolKind::Rectangle); });
    form().addCheckBox(
        tr("Rounded corners"),
        {[=, &toolSettings] { return valueOf(&wvg::Rectangle::rounded, toolSettings.rounded); },
         [this, &toolSettings](bool on) {
             toolSettings.rounded = on;
             setMember(&wvg::Rectangle::rounded, on);
         }});
    form().showRowsWhen([this] {
        return appliesTo<wvg::Star>(ToolKind::Star) ||
               appliesTo<wvg::RegularPolygon>(ToolKind::RegularPolygon);
    });
    form().addRow(tr("Corners"),
                  makeSpinBox({3, 10}, {[=, &toolSettings] {
                                            return valueOf(&wvg::Star::vertices,
                                                           valueOf(&wvg::RegularPolygon::vertices,
                                                                   toolSettings.vertices));
                                        },
                                        [this, &toolSettings](double count) {
                                            toolSettings.vertices = qRound(count);
                                            setMember(&wvg::Star::vertices, toolSettings.vertices);
                                            setMember(&wvg::RegularPolygon::vertices, toolSettings.vertices);
                                        }}));
    form().showRowsWhen([this] { return appliesTo<wvg::Star>(ToolKind::Star); });
    form().addComboBox(tr("Tips"), {tr("Rays"), tr("Sharp, 36°"), tr("Medium, 60°"), tr("Blunt, 90°")},
                       {[=, &toolSettings] {
                            const int angle = valueOf(&wvg::Star::vertexAngle, toolSettings.vertexAngle);
                            return static_cast<int>(std::ranges::find(kTipAngles, angle) -
                                                    kTipAngles.begin());
                        },
                        [this, &toolSettings](int index) {
                            toolSettings.vertexAngle = kTipAngles.at(index);
                            setMember(&wvg::Star::vertexAngle, toolSettings.vertexAngle);
                        }});
}

void StylePanel::addText() {
    m_text->setUndoRedoEnabled(false);
    m_text->setAccessibleName(tr("Text"));
    m_text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_text->setFixedHeight(fontMetrics().lineSpacing() * 4);
    form().showRowsWhen([this] { return onlySelected<wvg::TextShape>(state()) != nullptr; });
    form().addRow({}, m_text);
    connect(m_text, &TextField::textEdited, this, &StylePanel::applyTypedText);
    // An empty text would cost octets where nobody can see it.
    connect(qApp, &QApplication::focusChanged, m_text, [this](const QWidget* from, const QWidget* to) {
        const auto* text = from == m_text && to ? onlySelected<wvg::TextShape>(state()) : nullptr;
        if (text && text->characters.empty())
            document().edit(tr("Delete"), removeSelection);
    });
    onRefresh([this] {
        const auto* text = onlySelected<wvg::TextShape>(state());
        m_text->setText(text ? QString::fromStdU16String(text->characters).replace(u'\r', u'\n') : QString());
    });
    form().addRow(tr("Text size"),
                  makeSpinBox({1, 200, tr(" %")},
                              {[this] {
                                   const auto* text = onlySelected<wvg::TextShape>(state());
                                   return text ? 100 * text->size / state().drawing.height : 0;
                               },
                               [this](double share) {
                                   setMember(&wvg::TextShape::size, share * state().drawing.height / 100,
                                             UndoMerge::Continuous);
                               }}));
}

void StylePanel::applyTypedText(QString typed) {
    typed.replace(u'\n', u'\r');
    if (typed.size() <= kMaxCharacters) {
        setMember(&wvg::TextShape::characters, typed.toStdU16String(), UndoMerge::Continuous);
    } else {
        refresh();
        Q_EMIT m_canvas.statusMessage(tr("A text can have at most %1 characters.").arg(kMaxCharacters));
    }
}

QString StylePanel::selectionTitle() const {
    const auto selected = state().selected();
    if (selected.size() != 1)
        return selected.empty() ? tr("New shapes")
                                : tr("%n element(s)", nullptr, static_cast<int>(selected.size()));
    const auto& content = selected.front()->content;
    if (const auto* shape = std::get_if<wvg::Shape>(&content))
        return nameOfShape(shape->geometry);
    if (const auto* group = std::get_if<wvg::Group>(&content))
        return tr("Group of %n element(s)", nullptr, static_cast<int>(group->elements.size()));
    const wvg::ReuseArray& array = std::get<wvg::Reuse>(content).array;
    return array == wvg::ReuseArray{} ? tr("Copy")
                                      : tr("Array of %1×%2 copies").arg(array.columns).arg(array.rows);
}

wvg::ShapeStyle StylePanel::shownStyle() const {
    const wvg::ShapeStyle& own = m_canvas.toolSettings().style;
    const ElementIdSet& selection = state().selection;
    wvg::ShapeStyle style =
        selection.empty() ? own : document().hitTestIndex().styleOf(*selection.begin()).value_or(own);
    if (!style.filled)
        style.fill = own.fill;
    return style;
}

void StylePanel::applyStyle(const wvg::StyleOverride& change) {
    wvg::ShapeStyle& own = m_canvas.toolSettings().style;
    own = wvg::overridden(own, change);
    document().edit(tr("Change Style"), [&](DrawingState& edited) {
        for (wvg::WvgElement* element : edited.selected())
            applyStyleOverride(*element, change);
    });
}

}  // namespace ems::ui::drawing_editor
