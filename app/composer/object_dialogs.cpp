#include "app/composer/object_dialogs.h"

#include "app/composer/workspace.h"
#include "widgets/pickers/predefined_picker.h"
#include "widgets/picture_import/picture_import_dialog.h"
#include "widgets/pixel/pixel_editor.h"
#include "widgets/preview/preview_panel.h"

namespace ems::ui {

namespace {

using DialogPtr = std::unique_ptr<ObjectDialog>;

CostFunction costFunction(Workspace& workspace, const Object& flags) {
    return [options = workspace.composition().options(), prompt = flags.prompt, forward = flags.forward,
            coding = flags.coding](const Media& media) {
        return costOf({media, prompt, forward, coding}, options);
    };
}

DialogPtr editorFor(Workspace& workspace, const Object& object) {
    const Media& media = object.media;
    const CostFunction cost = costFunction(workspace, object);
    if (!framesOf(media).empty())
        return std::make_unique<PixelEditor>(media, cost, &workspace);
    return std::make_unique<PredefinedPicker>(media, workspace.player(), &workspace);
}

std::optional<Media> runDialog(Workspace& workspace, const DialogPtr& dialog) {
    workspace.preview().stop();
    return dialog->exec() == QDialog::Accepted ? std::optional(dialog->media()) : std::nullopt;
}

}  // namespace

bool hasEditor(const Media& media) {
    return !std::holds_alternative<Data>(media) && !std::holds_alternative<OpaqueObject>(media);
}

std::optional<Media> runEditor(Workspace& workspace, const Object& object) {
    return runDialog(workspace, editorFor(workspace, object));
}

std::optional<Media> runPictureImport(Workspace& workspace, imaging::Source source, const Object& flags) {
    return runDialog(workspace,
                     std::make_unique<PictureImportDialog>(std::move(source), imaging::Settings{},
                                                           costFunction(workspace, flags), &workspace));
}

}  // namespace ems::ui
