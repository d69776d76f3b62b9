#include "widgets/panes/editor/format_actions.h"

#include "core/media/render/text_format.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/panes/editor/message_editor.h"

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

}  // namespace

FormatActions::FormatActions(MessageEditor& editor) : QObject(&editor), m_editor(editor) {
    m_toggles = {
        makeToggle(tr("&Bold"), "bold", QKeySequence::Bold, &TextStyle::bold),
        makeToggle(tr("&Italic"), "italic", QKeySequence::Italic, &TextStyle::italic),
        makeToggle(tr("&Underline"), "underline", QKeySequence::Underline, &TextStyle::underline),
        makeToggle(tr("Stri&kethrough"), "strikethrough", tr("Ctrl+Shift+X"), &TextStyle::strikethrough)};
    m_menus = {makeSizeMenu(), makeColorMenu(tr("&Text Colour"), "text-color", &TextStyle::color),
               makeColorMenu(tr("Back&ground Colour"), "background-color", &TextStyle::background)};
    m_alignments = {
        makeAlignment(tr("&Default Alignment"), "align-default", tr("Ctrl+J"), TextAlignment::Default),
        makeAlignment(tr("Align &Left"), "align-left", tr("Ctrl+L"), TextAlignment::Left),
        makeAlignment(tr("&Centre"), "align-center", tr("Ctrl+E"), TextAlignment::Center),
        makeAlignment(tr("Align &Right"), "align-right", tr("Ctrl+R"), TextAlignment::Right)};
    m_clear = makeAction(this, tr("Cl&ear Style"), "clear-format", tr("Ctrl+\\"),
                         [this] { m_editor.restyle([](TextStyle& style) { style = {}; }); });

    for (const auto changed :
         {&QTextEdit::cursorPositionChanged, &QTextEdit::selectionChanged, &QTextEdit::textChanged})
        connect(&editor, changed, this, &FormatActions::showCurrentStyle);
    connect(&editor, &QTextEdit::currentCharFormatChanged, this, &FormatActions::showCurrentStyle);
    showCurrentStyle();
}

void FormatActions::addTo(QMenu& menu) const {
    menu.addActions(m_toggles);
    menu.addSeparator();
    for (QMenu* submenu : m_menus)
        menu.addMenu(submenu);
    menu.addAction(m_clear);
    menu.addSeparator();
    menu.addActions(m_alignments);
}

void FormatActions::addTo(QToolBar& bar) const {
    bar.addActions(m_toggles);
    for (QMenu* submenu : m_menus) {
        bar.addAction(submenu->menuAction());
        qobject_cast<QToolButton*>(bar.widgetForAction(submenu->menuAction()))
            ->setPopupMode(QToolButton::InstantPopup);
    }
    bar.addSeparator();
    bar.addActions(m_alignments);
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

QMenu* FormatActions::makeSizeMenu() {
    auto* menu = new QMenu(tr("&Size"), m_editor.window());
    menu->setIcon(icon(QStringLiteral("text-size")));
    for (const auto& [each, keys] :
         {std::pair(FontSize::Small, tr("Ctrl+1")), std::pair(FontSize::Normal, tr("Ctrl+2")),
          std::pair(FontSize::Large, tr("Ctrl+3"))}) {
        const FontSize size = each;
        const auto apply = [this, size] {
            m_editor.restyle([size](TextStyle& style) { style.size = size; });
        };
        menu->addAction(track(makeAction(this, translated(nameOf(size)), "", keys, apply),
                              [size](const TextStyle& style) { return style.size == size; }));
    }
    return menu;
}

QMenu* FormatActions::makeColorMenu(const QString& title, const char* iconName,
                                    TextColor TextStyle::* member) {
    auto* menu = new QMenu(title, m_editor.window());
    menu->setIcon(icon(QLatin1String(iconName)));
    for (int value = 0; value < kTextColors; ++value) {
        const auto color = static_cast<TextColor>(value);
        const auto apply = [this, member, color] {
            m_editor.restyle([=](TextStyle& style) { style.*member = color; });
        };
        QAction* action = track(makeAction(this, translated(nameOf(color)), "", {}, apply),
                                [=](const TextStyle& style) { return style.*member == color; });
        action->setIcon(swatchOf(color));
        menu->addAction(action);
    }
    return menu;
}

void FormatActions::showCurrentStyle() {
    const TextStyle style = m_editor.currentStyle();
    for (const auto& [action, isOn] : m_tracked)
        action->setChecked(isOn(style));
}

}  // namespace ems::ui
