#include "app/composer/actions/slide_actions.h"

#include "app/composer/actions/file_actions.h"
#include "app/composer/file_dialogs.h"
#include "app/composer/workspace.h"
#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "widgets/learn/slides/slide_image.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/fields/fields_panel.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/panes/segments/segments_panel.h"

#include <QApplication>
#include <QMenu>
#include <QMessageBox>
#include <QTabWidget>

namespace ems::ui {

SlideActions::SlideActions(Workspace& workspace, FileActions& fileActions)
    : QObject(&workspace), m_workspace(workspace), m_fileActions(fileActions) {}

void SlideActions::addTo(QMenu& menu, const ViewActivator& packing) {
    const auto add = [this, &menu](const QString& text, const ViewActivator& show) {
        menu.addAction(text, this, [this, show] { saveView(show); });
    };
    const auto tab = [this](void (Workspace::*show)()) {
        return [this, show]() -> QWidget& {
            (m_workspace.*show)();
            return *m_workspace.inspector().currentWidget();
        };
    };
    add(tr("&Editor…"), [this]() -> QWidget& { return m_workspace.editor(); });
    add(tr("&Handset…"), [this]() -> QWidget& { return *m_workspace.preview().handset().viewport(); });
    add(tr("&Segments…"), [this]() -> QWidget& { return *m_workspace.segments().view().viewport(); });
    add(tr("&Fields…"), tab(&Workspace::showFields));
    add(tr("&Problems…"), tab(&Workspace::showProblems));
    add(tr("Pac&king…"), packing);
    menu.addAction(tr("&Journey Chart…"), this, &SlideActions::saveDefaultJourney);
    menu.addSeparator();
    add(tr("Whole &Window…"), [this]() -> QWidget& { return *m_workspace.window(); });
}

void SlideActions::saveView(const ViewActivator& show) {
    m_workspace.document().upToDateSnapshot();
    MessageEditor& editor = m_workspace.editor();
    const int caret = editor.cursorWidth();
    editor.setCursorWidth(0);
    const QImage picture = renderSlideImage(show());
    editor.setCursorWidth(caret);
    save(picture);
}

void SlideActions::saveDefaultJourney() {
    runInBackground(
        this, [message = m_workspace.document().message()] { return journey::simulateJourney(message, {}); },
        [this](const Result<std::vector<journey::JourneyStep>>& steps) {
            if (steps)
                saveJourney(*steps);
            else
                report(steps.error());
        });
}

void SlideActions::saveJourney(const std::vector<journey::JourneyStep>& steps) {
    save(renderSlideImage(steps));
}

void SlideActions::save(const Result<QImage>& picture) {
    if (!picture) {
        report(picture.error());
        return;
    }
    QWidget* dialog = QApplication::activeModalWidget();
    const QString path = askFileToSave(dialog ? dialog : &m_workspace, tr("Save View as Picture"),
                                       m_fileActions.baseName(), {QStringLiteral("png")});
    if (path.isEmpty())
        return;
    runInBackground(
        this, [image = *picture, path] { return saveSlideImage(image, path); },
        [this](const Result<void>& saved) {
            if (saved)
                Q_EMIT m_workspace.statusMessage(tr("The picture was saved."));
            else
                report(saved.error());
        });
}

/// Uses a message box while the journey dialog is open, since that would hide the notice bar.
void SlideActions::report(const Problem& problem) {
    QWidget* dialog = QApplication::activeModalWidget();
    if (!dialog) {
        m_workspace.notices().showProblems({problem});
        return;
    }
    auto* box = new QMessageBox(QMessageBox::Warning, tr("Save View as Picture"), translated(problem),
                                QMessageBox::Ok, dialog);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

}  // namespace ems::ui
