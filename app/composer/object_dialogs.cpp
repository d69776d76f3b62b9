#include "app/composer/object_dialogs.h"

#include "app/composer/workspace.h"
#include "widgets/card_editor/card_editor.h"
#include "widgets/drawing_editor/drawing_editor.h"
#include "widgets/drawing_editor/glyph_pad.h"
#include "widgets/melody_editor/melody_editor.h"
#include "widgets/midi_panel/midi_panel.h"
#include "widgets/pickers/link_dialog.h"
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

/// The object must have one.
DialogPtr editorFor(Workspace& workspace, const Object& object) {
    const Media& media = object.media;
    const CostFunction cost = costFunction(workspace, object);
    if (!framesOf(media).empty())
        return std::make_unique<PixelEditor>(media, cost, &workspace);
    if (const auto* melody = std::get_if<Melody>(&media))
        return std::make_unique<MelodyEditor>(*melody, cost, workspace.player(), &workspace);
    if (const auto* midi = std::get_if<Midi>(&media))
        return std::make_unique<MidiPanel>(*midi, cost, workspace.player(), &workspace);
    if (std::holds_alternative<VCard>(media) || std::holds_alternative<VCalendar>(media))
        return std::make_unique<CardEditor>(media, cost, &workspace);
    if (const auto* drawing = std::get_if<Drawing>(&media)) {
        if (drawing->isCharacterSize())
            return std::make_unique<GlyphPad>(*drawing, cost, &workspace);
        return std::make_unique<DrawingEditor>(*drawing, cost, &workspace);
    }
    if (const auto* link = std::get_if<Link>(&media))
        return std::make_unique<LinkDialog>(*link, cost, &workspace);
    return std::make_unique<PredefinedPicker>(media, workspace.player(), &workspace);
}

std::optional<Media> runDialog(const DialogPtr& dialog) {
    return dialog->exec() == QDialog::Accepted ? std::optional(dialog->media()) : std::nullopt;
}

}  // namespace

bool hasEditor(const Media& media) {
    return !std::holds_alternative<Data>(media) && !std::holds_alternative<OpaqueObject>(media);
}

std::optional<Media> runEditor(Workspace& workspace, const Object& object) {
    workspace.preview().stop();
    return runDialog(editorFor(workspace, object));
}

std::optional<Media> runDrawingImport(Workspace& workspace, svg::Fitted imported) {
    workspace.preview().stop();
    return runDialog(std::make_unique<DrawingEditor>(std::move(imported.drawing), std::move(imported.notes),
                                                     costFunction(workspace, {}), &workspace));
}

std::vector<Media> runGlyphPad(Workspace& workspace) {
    workspace.preview().stop();
    GlyphPad pad({}, costFunction(workspace, {}), &workspace);
    return pad.exec() == QDialog::Accepted ? pad.glyphs() : std::vector<Media>{};
}

std::optional<Media> runPictureImport(Workspace& workspace, imaging::Source source, const Object& flags) {
    workspace.preview().stop();
    return runDialog(std::make_unique<PictureImportDialog>(std::move(source), imaging::Settings{},
                                                           costFunction(workspace, flags), &workspace));
}

}  // namespace ems::ui
