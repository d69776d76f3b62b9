#include "app/composer/actions/slide_actions.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/workspace.h"
#include "core/platform/jobs/background.h"
#include "widgets/learn/packing/packing_view.h"
#include "widgets/learn/slides/slide_image.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/fields/fields_panel.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/segments/overview_panel.h"
#include "widgets/panes/segments/segments_panel.h"
#include "widgets/tools/journey/journey_dialog.h"

#include <QApplication>
#include <QCoreApplication>
#include <QMenu>
#include <QTabWidget>

namespace ems::ui {

SlideActions::SlideActions(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {}

void SlideActions::addTo(QMenu& parent) {
    QMenu& menu = *parent.addMenu(tr("&Save View as Picture"));
    const auto add = [this, &menu](const QString& text, const ViewActivator& show) {
        menu.addAction(text, this, [this, show] { saveView(show); });
    };
    const auto tab = [this](void (Workspace::*show)()) {
        return [this, show]() -> QWidget& {
            (m_workspace.*show)();
            return *m_workspace.inspector().currentWidget();
        };
    };
    const auto inPane = [this](PaneId pane, QWidget* view) {
        return [this, pane, view]() -> QWidget& {
            m_workspace.panes().setShown(pane, true);
            return *view;
        };
    };
    add(tr("&Editor…"), inPane(PaneId::Editor, &m_workspace.editor()));
    add(tr("&Handset…"), inPane(PaneId::Handset, m_workspace.preview().handset().viewport()));
    add(tr("&Segments…"), inPane(PaneId::Overview, m_workspace.overview().view().viewport()));
    add(tr("&Octets…"), inPane(PaneId::Octets, m_workspace.segments().view().viewport()));
    add(tr("&Fields…"), tab(&Workspace::showFields));
    add(tr("&Problems…"), tab(&Workspace::showProblems));
    add(tr("Pac&king…"), [this]() -> QWidget& {
        m_workspace.focusSteps();
        return m_workspace.steps().figure();
    });
    menu.addAction(tr("&Journey Chart…"), this, &SlideActions::saveDefaultJourney);
    menu.addSeparator();
    add(tr("Whole &Window…"), [this]() -> QWidget& { return *m_workspace.window(); });
}

void SlideActions::saveView(const ViewActivator& show) {
    m_workspace.document().upToDateSnapshot();
    MessageEditor& editor = m_workspace.editor();
    const int caret = editor.cursorWidth();
    editor.setCursorWidth(0);
    QWidget& view = show();
    // Its pane may only just have been shown.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    const QImage picture = renderSlideImage(view);
    editor.setCursorWidth(caret);
    save(picture);
}

void SlideActions::saveDefaultJourney() {
    MessageDocument& document = m_workspace.document();
    runInBackground(
        this,
        [input = journeyInputOf(*document.upToDateSnapshot(), document.messageToSend())] {
            return journey::simulateJourneyOf(input, {});
        },
        [this](const Result<std::vector<journey::JourneyStep>>& steps) {
            if (steps)
                saveJourney(*steps);
            else
                m_workspace.showFailure(steps.error());
        });
}

void SlideActions::saveJourney(const std::vector<journey::JourneyStep>& steps) {
    save(renderSlideImage(steps));
}

void SlideActions::save(const Result<QImage>& picture) {
    if (!picture) {
        m_workspace.showFailure(picture.error());
        return;
    }
    QWidget* dialog = QApplication::activeModalWidget();
    const QString path = askFileToSave(dialog ? dialog : &m_workspace, tr("Save View as Picture"),
                                       m_workspace.document().baseName(), {QStringLiteral("png")});
    if (path.isEmpty())
        return;
    runInBackground(
        this, [image = *picture, path] { return saveSlideImage(image, path); },
        [this](const Result<void>& saved) {
            if (saved)
                Q_EMIT m_workspace.statusMessage(tr("The picture was saved."));
            else
                m_workspace.showFailure(saved.error());
        },
        writerPool());
}

}  // namespace ems::ui
