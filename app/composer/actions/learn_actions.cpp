#include "app/composer/actions/learn_actions.h"

#include "app/composer/actions/lesson_actions.h"
#include "app/composer/actions/slide_actions.h"
#include "app/composer/workspace.h"
#include "widgets/common/actions.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/tools/journey/journey_dialog.h"

#include <QMainWindow>
#include <QMenu>

#include <utility>

namespace ems::ui {

LearnActions::LearnActions(QMainWindow& window, Workspace& workspace)
    : QObject(&workspace), m_window(window), m_workspace(workspace),
      m_slideActions(new SlideActions(workspace)), m_lessonActions(new LessonActions(workspace)) {
    connect(m_lessonActions, &LessonActions::journeyRequested, this,
            [this](const Message& message) { showJourneyOf(message); });
}

bool LearnActions::maybeSaveLesson() {
    return m_lessonActions->maybeSave();
}

void LearnActions::addTo(QMenu& menu) {
    m_lessonActions->addTo(menu);
    menu.addSeparator();
    menu.addAction(
        makeAction(this, tr("Step &by Step"), "", Qt::Key_F4, [this] { m_workspace.focusSteps(); }));
    menu.addSeparator();
    QAction* large =
        menu.addAction(tr("Presentation &Mode"), Qt::SHIFT | Qt::Key_F11, this, &LearnActions::setLargeType);
    large->setCheckable(true);
    m_slideActions->addTo(menu);
}

void LearnActions::showJourney() {
    MessageDocument& document = m_workspace.document();
    showJourneyOf(journeyInputOf(*document.upToDateSnapshot(), document.messageToSend()));
}

void LearnActions::showJourneyOf(journey::JourneyInput input) {
    JourneyDialog dialog(std::move(input), &m_window);
    connect(&dialog, &JourneyDialog::saveImageRequested, m_slideActions, &SlideActions::saveJourney);
    dialog.exec();
}

void LearnActions::setLargeType(bool large) {
    if (large)
        m_largeType.enable();
    else
        m_largeType.disable();
    m_workspace.editor().setMagnification(large ? LargeFontMode::kFactor : 1);
}

}  // namespace ems::ui
