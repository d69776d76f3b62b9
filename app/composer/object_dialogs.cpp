#include "app/composer/object_dialogs.h"

#include "app/composer/workspace.h"
#include "widgets/editors/card/card_editor.h"
#include "widgets/editors/drawing/drawing_editor.h"
#include "widgets/editors/glyph/glyph_pad.h"
#include "widgets/editors/melody/melody_editor.h"
#include "widgets/editors/midi/midi_panel.h"
#include "widgets/editors/pickers/link_dialog.h"
#include "widgets/editors/pickers/predefined_picker.h"
#include "widgets/editors/picture_import/picture_import_dialog.h"
#include "widgets/editors/pixel/pixel_editor.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/preview/preview_panel.h"

namespace ems::ui {

namespace {

using DialogPtr = std::unique_ptr<ObjectDialog>;

CostFunction costFunction(Workspace& workspace, const Object& flags) {
    // A broadcast and USSD have room of their own. A mistyped address is no fault of the object.
    const Envelope& envelope = workspace.composition().envelope();
    const bool isSms = envelope.head.type() != PduType::Broadcast && envelope.head.type() != PduType::Ussd;
    return [bearer = isSms ? Envelope{} : envelope, options = workspace.composition().options(),
            prompt = flags.prompt, forward = flags.forward, coding = flags.coding](const Media& media) {
        return costOf({media, prompt, forward, coding}, options, bearer);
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

ContentRange rangeFor(const MessageEditor& editor, Placing placing) {
    const auto position =
        placing == Placing::OverCurrentObject ? editor.currentObjectPosition() : std::nullopt;
    if (!position)
        return editor.selectedRange();
    const auto begin = static_cast<std::size_t>(*position);
    return {begin, begin + 1};
}

std::optional<PendingEdit> pendingEditOf(const ObjectDialog& dialog, const Object& given,
                                         ContentRange range) {
    std::vector<Media> draft = dialog.draft();
    if (draft.empty() || (draft.size() == 1 && draft.front() == given.media))
        return std::nullopt;
    PendingEdit edit{range, {}};
    for (Media& media : draft)
        edit.content.emplace_back(Object{std::move(media), given.prompt, given.forward, given.coding});
    return edit;
}

/// While the dialog is open, the composition knows of the work in it.
bool isAccepted(Workspace& workspace, ObjectDialog& dialog, const Object& given = {},
                Placing placing = Placing::AtCaret) {
    Composition& composition = workspace.composition();
    QObject::connect(&dialog, &ObjectDialog::draftChanged, &composition,
                     [&, range = rangeFor(workspace.editor(), placing)] {
                         composition.setPendingEdit(
                             [&, range] { return pendingEditOf(dialog, given, range); });
                     });
    const bool accepted = dialog.exec() == QDialog::Accepted;
    dialog.disconnect(&composition);
    composition.setPendingEdit({});
    return accepted;
}

std::optional<Media> runDialog(Workspace& workspace, const DialogPtr& dialog, const Object& given = {},
                               Placing placing = Placing::AtCaret) {
    return isAccepted(workspace, *dialog, given, placing) ? std::optional(dialog->media()) : std::nullopt;
}

}  // namespace

bool hasEditor(const Media& media) {
    return !std::holds_alternative<Data>(media) && !std::holds_alternative<OpaqueObject>(media);
}

std::optional<Media> runEditor(Workspace& workspace, const Object& object, Placing placing) {
    workspace.preview().stop();
    return runDialog(workspace, editorFor(workspace, object), object, placing);
}

std::optional<Media> runDrawingImport(Workspace& workspace, svg::Fitted imported) {
    workspace.preview().stop();
    return runDialog(workspace,
                     std::make_unique<DrawingEditor>(std::move(imported.drawing), std::move(imported.notes),
                                                     costFunction(workspace, {}), &workspace));
}

std::vector<Media> runGlyphPad(Workspace& workspace) {
    workspace.preview().stop();
    GlyphPad pad({}, costFunction(workspace, {}), &workspace);
    return isAccepted(workspace, pad) ? pad.glyphs() : std::vector<Media>{};
}

std::optional<Media> runPictureImport(Workspace& workspace, imaging::Source source, const Object& flags,
                                      Placing placing) {
    workspace.preview().stop();
    return runDialog(workspace,
                     std::make_unique<PictureImportDialog>(std::move(source), imaging::Settings{},
                                                           costFunction(workspace, flags), &workspace),
                     flags, placing);
}

}  // namespace ems::ui
