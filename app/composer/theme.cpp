#include "app/composer/theme.h"

#include "core/media/render/icons.h"
#include "widgets/common/colors.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QStyleOption>

namespace ems::ui {

namespace {

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& text) {
    QPalette palette(blend(window, text, window.lightness() < 128 ? 0.08 : 0), window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, blend(base, text, 0.04));
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::PlaceholderText, blend(base, text, 0.6));
    palette.setColor(QPalette::Highlight, QColor(0x2F, 0x6F, 0xE4));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, blend(window, text, 0.4));
    }
    return palette;
}

class PlainStyle final : public QProxyStyle {
public:
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* returned) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, returned);
    }

    /// The style outlines these in a darker shade of the window colour, which is invisible in a dark theme.
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool outlined =
            element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton || element == PE_PanelMenu;
        const QColor window = option->palette.color(QPalette::Window);
        if (!outlined || window.lightness() >= 128)
            return;
        const bool focused = option->state.testFlags(State_HasFocus | State_KeyboardFocusChange);
        const QRectF outline = QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5);
        const qreal radius = element == PE_IndicatorRadioButton ? outline.width() / 2 : 1;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(focused ? option->palette.color(QPalette::Highlight)
                                : blend(window, option->palette.color(QPalette::WindowText), 0.5));
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(outline, radius, radius);
        painter->restore();
    }

    QIcon standardIcon(StandardPixmap which, const QStyleOption* option,
                       const QWidget* widget) const override {
        if (which == SP_MessageBoxQuestion || which == SP_MessageBoxWarning)
            return severityIcon(Severity::Warning, 128, 1);
        // These follow the theme. The style's own would also load every image plugin at the start.
        if (which == SP_ToolBarHorizontalExtensionButton)
            return icon(QStringLiteral("more"));
        if (which == SP_LineEditClearButton)
            return icon(QStringLiteral("close"));
        return QProxyStyle::standardIcon(which, option, widget);
    }
};

}  // namespace

void installStyle() {
    QApplication::setStyle(new PlainStyle);
}

void applyTheme(preferences::Theme theme) {
    static const QPalette system = QApplication::palette();
    switch (theme) {
    case preferences::Theme::System: QApplication::setPalette(system); break;
    case preferences::Theme::Light:
        QApplication::setPalette(paletteOf({0xF1, 0xF2, 0xF5}, Qt::white, {0x16, 0x1A, 0x22}));
        break;
    case preferences::Theme::Dark:
        QApplication::setPalette(paletteOf({0x2B, 0x2E, 0x35}, {0x1C, 0x1E, 0x24}, {0xE6, 0xE8, 0xEC}));
        break;
    }
}

}  // namespace ems::ui
