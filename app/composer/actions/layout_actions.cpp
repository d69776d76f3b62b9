#include "app/composer/actions/layout_actions.h"

#include "widgets/common/actions.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"

#include <QActionGroup>
#include <QMenuBar>

namespace ems::ui {

LayoutActions::LayoutActions(PaneArea& panes) : QObject(&panes), m_panes(panes) {}

void LayoutActions::addTo(QMenu& menu, QMenuBar& bar) {
    const QList<QAction*> layouts = makeLayoutActions();
    menu.addActions(layouts);
    auto* corner = new QWidget;
    QBoxLayout* row = addRowTo(corner);
    row->setContentsMargins(0, 0, 4, 0);
    row->setSpacing(0);
    for (QAction* action : layouts) {
        QToolButton* button = toolButton(action);
        button->setFocusPolicy(Qt::NoFocus);
        row->addWidget(button);
    }
    bar.setCornerWidget(corner);

    menu.addAction(tr("&Reset This Layout"), &m_panes, &PaneArea::resetLayout);
    menu.addSeparator();
    addVisibilityActions(menu);
    menu.addSeparator();
    menu.addAction(makeAction(this, tr("&Next Pane"), "", Qt::Key_F6, [this] { m_panes.focusNextPane(); }));
    addArrangingActions(menu);
    menu.addSeparator();
    QAction* fullScreen = makeAction(this, tr("&Full Screen"), "", Qt::Key_F11, [window = m_panes.window()] {
        window->setWindowState(window->windowState() ^ Qt::WindowFullScreen);
    });
    fullScreen->setCheckable(true);
    connect(&menu, &QMenu::aboutToShow, fullScreen,
            [this, fullScreen] { fullScreen->setChecked(m_panes.window()->isFullScreen()); });
    menu.addAction(fullScreen);
}

QList<QAction*> LayoutActions::makeLayoutActions() {
    auto* group = new QActionGroup(this);
    for (const QString& name : {tr("&Compose"), tr("&Inspect"), tr("&Teach")}) {
        const auto index = static_cast<int>(group->actions().size());
        QAction* action = makeAction(this, name, "", Qt::ALT | static_cast<Qt::Key>(Qt::Key_1 + index),
                                     [this, index] { m_panes.setCurrentLayout(static_cast<Layout>(index)); });
        action->setCheckable(true);
        group->addAction(action);
    }
    connect(&m_panes, &PaneArea::arranged, group, [this, group] {
        group->actions().at(std::to_underlying(m_panes.currentLayout()))->setChecked(true);
    });
    return group->actions();
}

void LayoutActions::addVisibilityActions(QMenu& menu) {
    for (std::size_t index = 0; index < kPaneCount; ++index) {
        const auto id = static_cast<PaneId>(index);
        QAction* action =
            menu.addAction(QStringLiteral("&%1  %2").arg(index + 1).arg(m_panes.pane(id).windowTitle()), this,
                           [this, id](bool shown) {
                               m_panes.setShown(id, shown);
                               if (shown)
                                   m_panes.pane(id).setFocus();
                           });
        action->setCheckable(true);
        connect(&m_panes, &PaneArea::arranged, action, [this, action, id] {
            action->setChecked(m_panes.isShown(id));
            action->setEnabled(id != PaneId::Messages || m_panes.hasMessages());
        });
    }
}

void LayoutActions::addArrangingActions(QMenu& menu) {
    QAction* maximize = makeAction(this, tr("&Maximise Pane"), "", tr("Ctrl+M"),
                                   [this] { m_panes.toggleMaximized(m_panes.activePane()); });
    maximize->setCheckable(true);
    connect(&m_panes, &PaneArea::arranged, maximize,
            [this, maximize] { maximize->setChecked(m_panes.hasMaximizedPane()); });
    menu.addAction(maximize);
    addMoveMenu(*menu.addMenu(tr("Move Pane Be&side")), Qt::Horizontal);
    addMoveMenu(*menu.addMenu(tr("Move Pane &Below")), Qt::Vertical);

    constexpr int kStep = 48;
    QMenu* sizes = menu.addMenu(tr("Resi&ze Pane"));
    const auto addResize = [&](const QString& text, Qt::Key key, int pixels, Qt::Orientation orientation) {
        sizes->addAction(makeAction(this, text, "", Qt::ALT | Qt::SHIFT | key,
                                    [this, pixels, orientation] { m_panes.growBy(pixels, orientation); }));
    };
    addResize(tr("&Wider"), Qt::Key_Right, kStep, Qt::Horizontal);
    addResize(tr("&Narrower"), Qt::Key_Left, -kStep, Qt::Horizontal);
    addResize(tr("&Taller"), Qt::Key_Down, kStep, Qt::Vertical);
    addResize(tr("&Shorter"), Qt::Key_Up, -kStep, Qt::Vertical);
}

void LayoutActions::addMoveMenu(QMenu& menu, Qt::Orientation orientation) {
    for (std::size_t index = 0; index < kPaneCount; ++index) {
        const auto id = static_cast<PaneId>(index);
        QAction* action = menu.addAction(m_panes.pane(id).windowTitle(), this,
                                         [this, id, orientation] { m_panes.moveNextTo(id, orientation); });
        connect(&menu, &QMenu::aboutToShow, action, [this, action, id] {
            action->setVisible(m_panes.isShown(id) && id != m_panes.activePane());
        });
    }
}

}  // namespace ems::ui
