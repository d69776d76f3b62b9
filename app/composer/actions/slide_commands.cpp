#include "app/composer/actions/slide_commands.h"

#include "app/composer/actions/file_commands.h"
#include "app/composer/file_dialogs.h"
#include "app/composer/workspace.h"
#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "widgets/learn/slides/slide_picture.h"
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

SlideCommands::SlideCommands(Workspace& workspace, FileCommands& files)
    : QObject(&workspace), m_workspace(workspace), m_files(files) {}

void SlideCommands::addTo(QMenu& menu, const ShowView& packing) {
    const auto add = [this, &menu](const QString& text, const ShowView& show) {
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
    menu.addAction(tr("&Journey Chart…"), this, &SlideCommands::saveUsualJourney);
    menu.addSeparator();
    add(tr("Whole &Window…"), [this]() -> QWidget& { return *m_workspace.window(); });
}

void SlideCommands::saveView(const ShowView& show) {
    m_workspace.composition().currentPresentation();
    MessageEditor& editor = m_workspace.editor();
    const int caret = editor.cursorWidth();
    editor.setCursorWidth(0);
    const QImage picture = slidePictureOf(show());
    editor.setCursorWidth(caret);
    save(picture);
}

void SlideCommands::saveUsualJourney() {
    inBackground(
        this, [message = m_workspace.composition().message()] { return journey::journeyOf(message, {}); },
        [this](const Result<std::vector<journey::Step>>& steps) {
            if (steps)
                saveJourney(*steps);
            else
                report(steps.error());
        });
}

void SlideCommands::saveJourney(const std::vector<journey::Step>& steps) {
    save(slidePictureOf(steps));
}

void SlideCommands::save(const Result<QImage>& picture) {
    if (!picture) {
        report(picture.error());
        return;
    }
    QWidget* dialog = QApplication::activeModalWidget();
    const QString path = askFileToSave(dialog ? dialog : &m_workspace, tr("Save View as Picture"),
                                       m_files.baseName(), {QStringLiteral("png")});
    if (path.isEmpty())
        return;
    inBackground(
        this, [image = *picture, path] { return saveSlidePicture(image, path); },
        [this](const Result<void>& saved) {
            if (saved)
                Q_EMIT m_workspace.told(tr("The picture was saved."));
            else
                report(saved.error());
        });
}

/// The journey's dialog would hide a notice.
void SlideCommands::report(const Problem& problem) {
    QWidget* dialog = QApplication::activeModalWidget();
    if (!dialog) {
        m_workspace.notices().tell({problem});
        return;
    }
    auto* box = new QMessageBox(QMessageBox::Warning, tr("Save View as Picture"), translated(problem),
                                QMessageBox::Ok, dialog);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

}  // namespace ems::ui
