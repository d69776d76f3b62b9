#include "app/composer/actions/handset_commands.h"

#include "app/composer/workspace.h"
#include "widgets/common/actions.h"
#include "widgets/tools/handsets/handset_gallery.h"

#include <QMenu>

namespace ems::ui {

void addHandsetGallery(QMenu& menu, Workspace& workspace) {
    const auto galleryIfAny = [&workspace] {
        return workspace.findChild<HandsetGallery*>({}, Qt::FindDirectChildrenOnly);
    };
    Composition& composition = workspace.composition();
    menu.addAction(makeAction(&workspace, HandsetGallery::tr("Preview on &Handsets…"), "", Qt::Key_F7,
                              [&workspace, &composition, galleryIfAny] {
                                  HandsetGallery* gallery =
                                      galleryIfAny() ? galleryIfAny() : new HandsetGallery(&workspace);
                                  gallery->setMessage(composition.presentation()->received);
                                  gallery->show();
                                  gallery->activateWindow();
                              }));
    QObject::connect(&composition, &Composition::presented, &workspace, [&composition, galleryIfAny] {
        if (HandsetGallery* gallery = galleryIfAny(); gallery && gallery->isVisible())
            gallery->setMessage(composition.presentation()->received);
    });
}

}  // namespace ems::ui
