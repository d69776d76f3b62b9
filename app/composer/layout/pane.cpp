#include "app/composer/layout/pane.h"

#include "core/media/render/icons.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"

#include <QMouseEvent>
#include <QPainter>

namespace ems::ui {

class Pane::TitleBar : public QWidget {
public:
    explicit TitleBar(Pane& pane) : m_pane(pane), m_row(new QHBoxLayout(this)) {
        m_row->setContentsMargins(8, 1, 2, 2);
        m_row->setSpacing(0);
    }

    QBoxLayout& row() { return *m_row; }
    bool isActive() const { return m_active; }
    void setActive(bool active) {
        if (std::exchange(m_active, active) != active)
            update();
    }

protected:
    void paintEvent(QPaintEvent*) override {
        const QColor window = palette().window().color();
        const QColor accent = m_active ? palette().highlight().color() : palette().windowText().color();
        QPainter painter(this);
        painter.fillRect(rect(), blend(window, accent, m_active ? 0.16 : 0.05));
        if (m_active)
            painter.fillRect(0, height() - 2, width(), 2, accent);
    }

    /// The dock gets the press too, and starts a drag with it.
    void mousePressEvent(QMouseEvent* event) override {
        m_pane.setFocus();
        event->ignore();
    }

    void mouseDoubleClickEvent(QMouseEvent*) override { Q_EMIT m_pane.maximizeClicked(); }

private:
    Pane& m_pane;
    QBoxLayout* m_row;
    bool m_active = false;
};

Pane::Pane(const char* key, const QString& title, QWidget* parent)
    : QDockWidget(title, parent), m_titleBar(new TitleBar(*this)),
      m_maximize(toolButton("maximize", tr("Maximise this pane"))) {
    setObjectName(QLatin1String(key) + QLatin1String("Pane"));
    setFeatures(DockWidgetMovable | DockWidgetClosable);
    QToolButton* close = toolButton("close", tr("Hide this pane"));
    QBoxLayout& row = m_titleBar->row();
    row.addWidget(heading(title));
    row.addSpacing(14);
    row.addStretch();
    for (QToolButton* button : {m_maximize, close}) {
        button->setIconSize({14, 14});
        // The Window menu does the same for the keyboard.
        button->setFocusPolicy(Qt::NoFocus);
        row.addWidget(button);
    }
    setTitleBarWidget(m_titleBar);
    connect(m_maximize, &QToolButton::clicked, this, &Pane::maximizeClicked);
    connect(close, &QToolButton::clicked, this, &Pane::closeClicked);
}

void Pane::setContent(QWidget* content, QWidget* titleRow) {
    constexpr int kAfterName = 2;
    if (titleRow)
        m_titleBar->row().insertWidget(kAfterName, titleRow, 1);
    setWidget(content);
    setFocusProxy(content);
}

void Pane::setActive(bool active) {
    m_titleBar->setActive(active);
}

bool Pane::isActive() const {
    return m_titleBar->isActive();
}

void Pane::showAsMaximized(bool maximized) {
    const QString name = maximized ? tr("Show the other panes again") : tr("Maximise this pane");
    m_maximize->setIcon(icon(maximized ? QStringLiteral("restore") : QStringLiteral("maximize")));
    m_maximize->setToolTip(name);
    m_maximize->setAccessibleName(name);
}

}  // namespace ems::ui
