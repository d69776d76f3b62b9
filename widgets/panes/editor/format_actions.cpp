#include "widgets/panes/editor/format_actions.h"

#include "core/media/render/text_format.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/panes/editor/message_editor.h"

#include <QIconEngine>
#include <QMenu>
#include <QPainter>
#include <QToolBar>
#include <QToolButton>

namespace ems::ui {

namespace {

QIcon swatchOf(TextColor color) {
    QPixmap swatch(64, 64);
    swatch.fill(Qt::transparent);
    QPainter painter(&swatch);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Qt::gray, 4));
    painter.setBrush(toQColor(color));
    painter.drawRoundedRect(QRectF(6, 6, 52, 52), 10, 10);
    return swatch;
}

/// A line icon over a bar of the current colour.
class ColorBarIcon : public QIconEngine {
public:
    ColorBarIcon(const char* name, TextColor color) : m_icon(icon(QLatin1String(name))), m_color(color) {}

    QIconEngine* clone() const override { return new ColorBarIcon(*this); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const int height = rect.height() * 3 / 10;
        painter->save();
        painter->setClipRect(rect.adjusted(0, 0, 0, -height));
        m_icon.paint(painter, rect, Qt::AlignCenter, mode, state);
        painter->setClipping(false);
        const QRect bar(rect.left() + 1, rect.bottom() + 1 - height, rect.width() - 2, height);
        painter->fillRect(bar, Qt::gray);
        painter->fillRect(bar.adjusted(1, 1, -1, -1), toQColor(m_color));
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    QIcon m_icon;
    TextColor m_color;
};

}  // namespace

FormatActions::FormatActions(MessageEditor& editor) : QObject(&editor), m_editor(editor) {
    for (const auto changed :
         {&QTextEdit::cursorPositionChanged, &QTextEdit::selectionChanged, &QTextEdit::textChanged})
        connect(&editor, changed, this, &FormatActions::showCurrentStyle);
    connect(&editor, &QTextEdit::currentCharFormatChanged, this, &FormatActions::showCurrentStyle);
}

template <typename Value>
QMenu* FormatActions::makeMenu(const QString& title, const char* iconName, Value TextStyle::* member,
                               const std::vector<Value>& values, const QStringList& keys) {
    auto* menu = new QMenu(title, m_editor.window());
    menu->setIcon(icon(QLatin1String(iconName)));
    for (const Value value : values) {
        QAction* action = makeAction(
            this, translated(nameOf(value)), "", keys.value(menu->actions().size()),
            [this, member, value] { m_editor.restyle([=](TextStyle& style) { style.*member = value; }); });
        if constexpr (std::same_as<Value, TextColor>)
            action->setIcon(swatchOf(value));
        menu->addAction(track(action, [=](const TextStyle& style) { return style.*member == value; }));
    }
    if constexpr (std::same_as<Value, TextColor>)
        m_colorMenus.push_back({menu, iconName, member, {}});
    return menu;
}

void FormatActions::addTo(QMenu& menu, QToolBar& bar) {
    const auto addGroup = [&](const QList<QAction*>& actions) {
        menu.addActions(actions);
        bar.addActions(actions);
    };
    addGroup(
        {makeToggle(tr("&Bold"), "bold", QKeySequence::Bold, &TextStyle::bold),
         makeToggle(tr("&Italic"), "italic", QKeySequence::Italic, &TextStyle::italic),
         makeToggle(tr("&Underline"), "underline", QKeySequence::Underline, &TextStyle::underline),
         makeToggle(tr("Stri&kethrough"), "strikethrough", tr("Ctrl+Shift+X"), &TextStyle::strikethrough)});
    menu.addSeparator();
    std::vector<TextColor> colors(kTextColors);
    std::ranges::generate(colors, [next = 0]() mutable { return static_cast<TextColor>(next++); });
    for (QMenu* submenu :
         {makeMenu(tr("&Size"), "text-size", &TextStyle::size,
                   {FontSize::Small, FontSize::Normal, FontSize::Large},
                   {tr("Ctrl+1"), tr("Ctrl+2"), tr("Ctrl+3")}),
          makeMenu(tr("&Text Colour"), "text-color", &TextStyle::color, colors),
          makeMenu(tr("Back&ground Colour"), "background-color", &TextStyle::background, colors)}) {
        addGroup({submenu->menuAction()});
        qobject_cast<QToolButton*>(bar.widgetForAction(submenu->menuAction()))
            ->setPopupMode(QToolButton::InstantPopup);
    }
    menu.addAction(makeAction(this, tr("Cl&ear Style"), "clear-format", tr("Ctrl+\\"),
                              [this] { m_editor.restyle([](TextStyle& style) { style = {}; }); }));
    menu.addSeparator();
    bar.addSeparator();
    addGroup({makeAlignment(tr("&Default Alignment"), "align-default", tr("Ctrl+J"), TextAlignment::Default),
              makeAlignment(tr("Align &Left"), "align-left", tr("Ctrl+L"), TextAlignment::Left),
              makeAlignment(tr("&Centre"), "align-center", tr("Ctrl+E"), TextAlignment::Center),
              makeAlignment(tr("Align &Right"), "align-right", tr("Ctrl+R"), TextAlignment::Right)});
    showCurrentStyle();
}

QAction* FormatActions::track(QAction* action, std::function<bool(const TextStyle&)> isOn) {
    action->setCheckable(true);
    connect(action, &QAction::triggered, this, &FormatActions::showCurrentStyle);
    m_tracked.emplace_back(action, std::move(isOn));
    return action;
}

QAction* FormatActions::makeToggle(const QString& text, const char* iconName, const QKeySequence& keys,
                                   bool TextStyle::* flag) {
    const auto toggle = [this, flag] {
        m_editor.restyle(
            [flag, on = !(m_editor.currentStyle().*flag)](TextStyle& style) { style.*flag = on; });
    };
    return track(makeAction(this, text, iconName, keys, toggle),
                 [flag](const TextStyle& style) { return style.*flag; });
}

QAction* FormatActions::makeAlignment(const QString& text, const char* iconName, const QKeySequence& keys,
                                      TextAlignment alignment) {
    return track(makeAction(this, text, iconName, keys,
                            [this, alignment] { m_editor.setParagraphAlignment(alignment); }),
                 [alignment](const TextStyle& style) { return style.align == alignment; });
}

void FormatActions::showCurrentStyle() {
    const TextStyle style = m_editor.currentStyle();
    for (const auto& [action, isOn] : m_tracked)
        action->setChecked(isOn(style));
    for (ColorMenu& each : m_colorMenus) {
        const TextColor color = style.*each.member;
        if (std::exchange(each.shown, color) == color)
            continue;
        each.menu->setIcon(QIcon(new ColorBarIcon(each.iconName, color)));
        each.menu->menuAction()->setToolTip(
            tr("%1: %2").arg(each.menu->menuAction()->iconText(), translated(nameOf(color))));
    }
}

}  // namespace ems::ui
