#include "app/composer/actions/handset_actions.h"

#include "app/composer/workspace.h"
#include "widgets/common/actions.h"
#include "widgets/tools/handsets/handset_gallery.h"

#include <QMenu>

namespace ems::ui {

void addHandsetGallery(QMenu& menu, Workspace& workspace) {
    const auto findGallery = [&workspace] {
        return workspace.findChild<HandsetGallery*>({}, Qt::FindDirectChildrenOnly);
    };
    MessageDocument& document = workspace.document();
    menu.addAction(makeAction(&workspace, HandsetGallery::tr("Preview on &Handsets…"), "", Qt::Key_F7,
                              [&workspace, &document, findGallery] {
                                  HandsetGallery* gallery =
                                      findGallery() ? findGallery() : new HandsetGallery(&workspace);
                                  gallery->setMessage(document.snapshot()->decoded);
                                  gallery->show();
                                  gallery->activateWindow();
                              }));
    QObject::connect(&document, &MessageDocument::snapshotChanged, &workspace, [&document, findGallery] {
        if (HandsetGallery* gallery = findGallery(); gallery && gallery->isVisible())
            gallery->setMessage(document.snapshot()->decoded);
    });
}

}  // namespace ems::ui
