#include "widgets/panes/segments/segments_panel.h"

#include "core/media/render/icons.h"
#include "core/platform/translation/language.h"
#include "widgets/common/color_key.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/panes/fields/field_colors.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QToolButton>

namespace ems::ui {

namespace {

/// Shows the colours that fit; its tool tip has them all.
class ColorLegend : public QWidget {
public:
    ColorLegend() {
        QStringList lines;
        for (const FieldRole role : kLegendRoles)
            lines << QStringLiteral("<span style='color:%1'>■</span> %2")
                         .arg(colorOf(role).name(), translated(nameOf(role)).toHtmlEscaped());
        setToolTip(lines.join(QStringLiteral("<br>")));
    }

protected:
    void paintEvent(QPaintEvent*) override {
        std::vector<ColorKeyEntry> entries;
        entries.reserve(kLegendRoles.size());
        for (const FieldRole role : kLegendRoles)
            entries.push_back({colorOf(role), translated(nameOf(role))});
        QPainter painter(this);
        const int line = fontMetrics().height();
        paintColorKey(painter, {0, (height() - line) / 2, width(), line}, entries);
    }

private:
    static constexpr std::array kLegendRoles{FieldRole::Header, FieldRole::Format,  FieldRole::Object,
                                             FieldRole::Text,   FieldRole::Control, FieldRole::Address,
                                             FieldRole::Time,   FieldRole::Smsc};
};

}  // namespace

SegmentsPanel::SegmentsPanel(QWidget* parent)
    : QWidget(parent), m_view(new SegmentsView), m_titleRow(new QWidget(this)),
      m_menuButton(toolButton("pencil", tr("Edit the PDUs by hand"))) {
    m_menuButton->setPopupMode(QToolButton::InstantPopup);
    m_menuButton->setIconSize({16, 16});
    auto* legend = new ColorLegend;
    addRowTo(m_titleRow, {legend, m_menuButton})->setStretchFactor(legend, 1);
    addRowTo(this, {m_view});
    setFocusProxy(m_view);
}

void SegmentsPanel::setMenu(QMenu& menu) {
    m_menuButton->setMenu(&menu);
    m_view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_view, &QWidget::customContextMenuRequested, &menu,
            [this, &menu](QPoint point) { menu.popup(m_view->viewport()->mapToGlobal(point)); });
}

}  // namespace ems::ui
