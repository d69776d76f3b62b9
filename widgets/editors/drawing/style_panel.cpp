#include "widgets/editors/drawing/style_panel.h"

#include "widgets/common/dialog_parts.h"
#include "widgets/editors/drawing/arrange.h"
#include "widgets/editors/drawing/reshape.h"

#include <QApplication>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QPlainTextEdit>

namespace ems::ui::sketch {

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
bool StylePanel::concerns(ToolKind tool) const {
    return onlySelected<Kind>(sheet()) || m_canvas.tool() == tool;
}

template <typename Kind, typename Value>
void StylePanel::setMember(Value Kind::* member, Value value, Document::Step step) {
    document().edit(
        std::is_same_v<Kind, wvg::Text> ? tr("Change Text") : tr("Change Shape"),
        [&](Sheet& edited) {
            if (Kind* geometry = onlySelected<Kind>(edited))
                geometry->*member = value;
        },
        step);
}

StylePanel::StylePanel(Canvas& canvas, QWidget* parent)
    : Form(canvas.document(), parent), m_canvas(canvas), m_text(new QPlainTextEdit) {
    QLabel* title = heading({});
    onRefresh([this, title] { title->setText(subject()); });
    addRow({}, title);
    addLineAndFill();
    addShapeRows();
    addText();
    connect(&canvas, &Canvas::toolChanged, this, &Form::refresh);
    refresh();
}

void StylePanel::editText() {
    m_text->setFocus();
    m_text->selectAll();
}

void StylePanel::addLineAndFill() {
    const auto setLine = [this](wvg::Colour chosen) { applyStyle({.line = chosen}); };
    const auto setFill = [this](wvg::Colour chosen) { applyStyle({.filled = true, .fill = chosen}); };
    addRow(tr("Line width"),
           choice({tr("No line"), tr("Fine"), tr("Medium"), tr("Thick")},
                  {[this] { return std::to_underlying(shownStyle().width); },
                   [this](int index) { applyStyle({.width = static_cast<wvg::LineWidth>(index)}); }}));
    addRow(tr("Line type"),
           choice({tr("Solid"), tr("Dashed"), tr("Dotted")},
                  {[this] { return std::to_underlying(shownStyle().type); },
                   [this](int index) { applyStyle({.type = static_cast<wvg::LineType>(index)}); }}));
    addRow(tr("Line colour"), colour({[this] { return shownStyle().line; }, setLine}));
    addRow({}, swatches(setLine));
    addRow({}, check(tr("Filled"), {[this] { return shownStyle().filled; },
                                    [this](bool on) {
                                        // A shape that was never filled has no colour that anyone chose.
                                        applyStyle(
                                            {.filled = on,
                                             .fill = on ? std::optional(shownStyle().fill) : std::nullopt});
                                    }}));
    addRow(tr("Fill colour"), colour({[this] { return shownStyle().fill; }, setFill}));
    addRow({}, swatches(setFill));
}

void StylePanel::addShapeRows() {
    Kit& kit = m_canvas.kit();
    const auto valueOf = [this]<typename Kind, typename Value>(Value Kind::* member, Value otherwise) {
        const Kind* geometry = onlySelected<Kind>(sheet());
        return geometry ? geometry->*member : otherwise;
    };
    when([this] { return onlySelected<wvg::Path>(sheet()) != nullptr; });
    addRow({}, check(tr("Closed"), {[=] { return valueOf(&wvg::Path::closed, false); },
                                    [this](bool on) {
                                        document().edit(tr("Change Shape"), [&](Sheet& edited) {
                                            wvg::Path& path = *onlySelected<wvg::Path>(edited);
                                            if (!path.nodes.back().onCurve)
                                                path.nodes.push_back(path.nodes.front());
                                            path.closed = on;
                                        });
                                    }}));
    when([this] { return concerns<wvg::Rectangle>(ToolKind::Rectangle); });
    addRow({},
           check(tr("Rounded corners"), {[=, &kit] { return valueOf(&wvg::Rectangle::rounded, kit.rounded); },
                                         [this, &kit](bool on) {
                                             kit.rounded = on;
                                             setMember(&wvg::Rectangle::rounded, on);
                                         }}));
    when([this] {
        return concerns<wvg::Star>(ToolKind::Star) || concerns<wvg::RegularPolygon>(ToolKind::RegularPolygon);
    });
    addRow(tr("Corners"),
           number({3, 10}, {[=, &kit] {
                                return valueOf(&wvg::Star::vertices,
                                               valueOf(&wvg::RegularPolygon::vertices, kit.vertices));
                            },
                            [this, &kit](double count) {
                                kit.vertices = qRound(count);
                                setMember(&wvg::Star::vertices, kit.vertices);
                                setMember(&wvg::RegularPolygon::vertices, kit.vertices);
                            }}));
    when([this] { return concerns<wvg::Star>(ToolKind::Star); });
    addRow(tr("Tips"),
           choice({tr("Rays"), tr("Sharp, 36°"), tr("Medium, 60°"), tr("Blunt, 90°")},
                  {[=, &kit] {
                       const int angle = valueOf(&wvg::Star::vertexAngle, kit.vertexAngle);
                       return static_cast<int>(std::ranges::find(kTipAngles, angle) - kTipAngles.begin());
                   },
                   [this, &kit](int index) {
                       kit.vertexAngle = kTipAngles.at(index);
                       setMember(&wvg::Star::vertexAngle, kit.vertexAngle);
                   }}));
}

void StylePanel::addText() {
    m_text->setTabChangesFocus(true);
    m_text->setAccessibleName(tr("Text"));
    m_text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_text->setFixedHeight(fontMetrics().lineSpacing() * 4);
    when([this] { return onlySelected<wvg::Text>(sheet()) != nullptr; });
    addRow({}, m_text);
    connect(m_text, &QPlainTextEdit::textChanged, this, &StylePanel::takeText);
    // An empty text would cost octets where nobody can see it.
    connect(qApp, &QApplication::focusChanged, m_text, [this](const QWidget* from, const QWidget* to) {
        const auto* text = from == m_text && to ? onlySelected<wvg::Text>(sheet()) : nullptr;
        if (text && text->characters.empty())
            document().edit(tr("Delete"), removeSelection);
    });
    onRefresh([this] {
        const auto* text = onlySelected<wvg::Text>(sheet());
        const QString characters =
            text ? QString::fromStdU16String(text->characters).replace(u'\r', u'\n') : QString();
        if (characters != m_text->toPlainText()) {
            const QSignalBlocker quiet(m_text);
            m_text->setPlainText(characters);
            m_text->moveCursor(QTextCursor::End);
        }
    });
    addRow(tr("Text size"),
           number({1, 200, tr(" %")}, {[this] {
                                           const auto* text = onlySelected<wvg::Text>(sheet());
                                           return text ? 100 * text->size / sheet().drawing.height : 0;
                                       },
                                       [this](double share) {
                                           setMember(&wvg::Text::size, share * sheet().drawing.height / 100,
                                                     Document::Step::Continued);
                                       }}));
}

void StylePanel::takeText() {
    const QString typed = m_text->toPlainText().replace(u'\n', u'\r');
    if (typed.size() <= kMostCharacters) {
        setMember(&wvg::Text::characters, typed.toStdU16String(), Document::Step::Continued);
    } else {
        refresh();
        Q_EMIT m_canvas.remarked(tr("A text can have at most %1 characters.").arg(kMostCharacters));
    }
}

QString StylePanel::subject() const {
    const auto selected = sheet().selected();
    if (selected.size() != 1)
        return selected.empty() ? tr("New shapes")
                                : tr("%n element(s)", nullptr, static_cast<int>(selected.size()));
    const auto& content = selected.front()->content;
    if (const auto* shape = std::get_if<wvg::Shape>(&content))
        return nameOfShape(shape->geometry);
    if (const auto* group = std::get_if<wvg::Group>(&content))
        return tr("Group of %n element(s)", nullptr, static_cast<int>(group->elements.size()));
    const wvg::Array& array = std::get<wvg::Reuse>(content).array;
    return array == wvg::Array{} ? tr("Copy")
                                 : tr("Array of %1×%2 copies").arg(array.columns).arg(array.rows);
}

wvg::Style StylePanel::shownStyle() const {
    const wvg::Style& own = m_canvas.kit().style;
    const Ids& selection = sheet().selection;
    wvg::Style style =
        selection.empty() ? own : document().survey().styleOf(*selection.begin()).value_or(own);
    if (!style.filled)
        style.fill = own.fill;
    return style;
}

void StylePanel::applyStyle(const wvg::Override& change) {
    wvg::Style& own = m_canvas.kit().style;
    own = wvg::overridden(own, change);
    document().edit(tr("Change Style"), [&](Sheet& edited) {
        for (wvg::Element* element : edited.selected())
            restyle(*element, change);
    });
}

}  // namespace ems::ui::sketch
