#include "app/composer/actions/example_commands.h"

#include "app/composer/actions/open_commands.h"
#include "app/composer/workspace.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/learn/gallery/gallery_dialog.h"
#include "widgets/learn/gallery/gallery_hint.h"
#include "widgets/panes/editor/message_editor.h"

#include <QMenu>

namespace ems::ui {

namespace {

Opener exampleOpener(const Example& example) {
    return [example](const ReadHints&, const ReadProgress&) {
        Document document = readExample(example);
        Opened opened{.problems = std::move(document.problems)};
        if (!hasError(opened.problems))
            opened.contents = std::move(document.message);
        return opened;
    };
}

}  // namespace

void addExampleGallery(QMenu& fileMenu, Workspace& workspace, OpenCommands& opening) {
    const auto choose = [&workspace, &opening] {
        if (GalleryDialog dialog(&workspace); dialog.exec() == QDialog::Accepted)
            opening.openUntitled(exampleOpener(dialog.chosen()),
                                 GalleryDialog::tr("Copy of %1").arg(translated(dialog.chosen().title)));
    };
    QAction* action = makeAction(&workspace, GalleryDialog::tr("New from Examp&le…"), "",
                                 GalleryDialog::tr("Ctrl+G"), choose);
    // Right after New.
    fileMenu.insertAction(fileMenu.actions().value(1), action);
    new GalleryHint(workspace.editor(), *action);
}

}  // namespace ems::ui
