#include "app/composer/actions/example_actions.h"

#include "app/composer/actions/open_actions.h"
#include "app/composer/workspace.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/learn/gallery/gallery_dialog.h"
#include "widgets/learn/gallery/gallery_hint.h"
#include "widgets/panes/editor/message_editor.h"

#include <QMenu>

namespace ems::ui {

namespace {

Loader exampleLoader(const Example& example) {
    return [example](const DecodeOptions&, const ReadProgress&) {
        ParsedDocument document = readExample(example);
        LoadResult loaded{.problems = std::move(document.problems)};
        if (!hasError(loaded.problems))
            loaded.contents = std::move(document.message);
        return loaded;
    };
}

}  // namespace

void addExampleGallery(QMenu& fileMenu, Workspace& workspace, OpenActions& openActions) {
    const auto choose = [&workspace, &openActions] {
        if (GalleryDialog dialog(&workspace); dialog.exec() == QDialog::Accepted)
            openActions.openUntitled(
                exampleLoader(dialog.selectedExample()),
                GalleryDialog::tr("Copy of %1").arg(translated(dialog.selectedExample().title)));
    };
    QAction* action = makeAction(&workspace, GalleryDialog::tr("New from Examp&le…"), "",
                                 GalleryDialog::tr("Ctrl+G"), choose);
    // Right after New.
    fileMenu.insertAction(fileMenu.actions().value(1), action);
    new GalleryHint(workspace.editor(), *action);
}

}  // namespace ems::ui
