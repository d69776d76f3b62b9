#include "app/composer/object_dialogs.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/workspace.h"
#include "core/base/bytes/overloaded.h"
#include "widgets/editors/card/card_editor.h"
#include "widgets/editors/drawing/drawing_editor.h"
#include "widgets/editors/glyph/glyph_pad.h"
#include "widgets/editors/melody/melody_editor.h"
#include "widgets/editors/midi/midi_panel.h"
#include "widgets/editors/pickers/data_dialog.h"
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
    // Broadcasts and USSD have their own capacities. For SMS the envelope is ignored, so that a mistyped
    // address is not reported as an error of the object.
    const Envelope& envelope = workspace.document().envelope();
    const bool isSms = envelope.head.type() != PduType::Broadcast && envelope.head.type() != PduType::Ussd;
    return [bearer = isSms ? Envelope{} : envelope, options = workspace.document().options(),
            prompt = flags.prompt, forward = flags.forward, coding = flags.coding](const Media& media) {
        return costOf({media, prompt, forward, coding}, options, bearer);
    };
}

/// Requires hasEditor(object.media).
DialogPtr createEditor(Workspace& workspace, const Object& object) {
    const Media& media = object.media;
    const CostFunction cost = costFunction(workspace, object);
    return std::visit<DialogPtr>(
        Overloaded{[&](const OneOf<Picture, Animation> auto&) {
                       return std::make_unique<PixelEditor>(media, cost, &workspace);
                   },
                   [&](const OneOf<PredefinedSound, PredefinedAnimation> auto&) {
                       return std::make_unique<PredefinedPicker>(media, workspace.player(), &workspace);
                   },
                   [&](const Melody& melody) {
                       return std::make_unique<MelodyEditor>(melody, cost, workspace.player(), &workspace);
                   },
                   [&](const Midi& midi) {
                       return std::make_unique<MidiPanel>(midi, cost, workspace.player(), &workspace);
                   },
                   [&](const OneOf<VCard, VCalendar> auto&) {
                       return std::make_unique<CardEditor>(media, cost, &workspace);
                   },
                   [&](const Drawing& drawing) -> DialogPtr {
                       if (drawing.isCharacterSize())
                           return std::make_unique<GlyphPad>(drawing, cost, &workspace);
                       return std::make_unique<DrawingEditor>(drawing, cost, &workspace);
                   },
                   [&](const Link& link) { return std::make_unique<LinkDialog>(link, cost, &workspace); },
                   [&](const BinaryData& data) {
                       return std::make_unique<DataDialog>(
                           data, cost,
                           [](QWidget* parent) {
                               return askFileToOpen(parent, DataDialog::tr("Binary Data"), {});
                           },
                           &workspace);
                   },
                   [](const OneOf<OpaqueObject, SegmentCut> auto&) { return nullptr; }},
        media);
}

ContentRange rangeFor(const MessageEditor& editor, InsertPosition insertPosition) {
    const auto position =
        insertPosition == InsertPosition::OverCurrentObject ? editor.currentObjectPosition() : std::nullopt;
    if (!position)
        return editor.selectedRange();
    const auto begin = static_cast<std::size_t>(*position);
    return {begin, begin + 1};
}

std::optional<PendingEdit> pendingEditOf(const ObjectDialog& dialog, const Object& original,
                                         ContentRange range) {
    std::vector<Media> draft = dialog.draft();
    if (draft.empty() || (draft.size() == 1 && draft.front() == original.media))
        return std::nullopt;
    PendingEdit edit{range, {}};
    for (Media& media : draft)
        edit.content.emplace_back(
            Object{std::move(media), original.prompt, original.forward, original.coding});
    return edit;
}

/// Returns whether the dialog was accepted. While it is open, its draft is the document's pending edit.
bool execDialog(Workspace& workspace, ObjectDialog& dialog, const Object& original = {},
                InsertPosition insertPosition = InsertPosition::AtCaret) {
    MessageDocument& document = workspace.document();
    QObject::connect(&dialog, &ObjectDialog::draftChanged, &document,
                     [&, range = rangeFor(workspace.editor(), insertPosition)] {
                         document.setPendingEdit(
                             [&, range] { return pendingEditOf(dialog, original, range); });
                     });
    const bool accepted = dialog.exec() == QDialog::Accepted;
    dialog.disconnect(&document);
    document.setPendingEdit({});
    return accepted;
}

std::optional<Media> runDialog(Workspace& workspace, const DialogPtr& dialog, const Object& original = {},
                               InsertPosition insertPosition = InsertPosition::AtCaret) {
    return execDialog(workspace, *dialog, original, insertPosition) ? std::optional(dialog->media())
                                                                    : std::nullopt;
}

}  // namespace

bool hasEditor(const Media& media) {
    return !std::holds_alternative<OpaqueObject>(media) && !std::holds_alternative<SegmentCut>(media);
}

std::optional<Media> runEditor(Workspace& workspace, const Object& object, InsertPosition insertPosition) {
    workspace.preview().stop();
    return runDialog(workspace, createEditor(workspace, object), object, insertPosition);
}

std::optional<Media> runDrawingImport(Workspace& workspace, svg::FittedDrawing imported) {
    workspace.preview().stop();
    return runDialog(workspace, std::make_unique<DrawingEditor>(std::move(imported),
                                                                costFunction(workspace, {}), &workspace));
}

std::vector<Media> runGlyphPad(Workspace& workspace) {
    workspace.preview().stop();
    GlyphPad pad({}, costFunction(workspace, {}), &workspace);
    return execDialog(workspace, pad) ? pad.glyphs() : std::vector<Media>{};
}

std::optional<Media> runPictureImport(Workspace& workspace, imaging::SourceImage source, const Object& flags,
                                      InsertPosition insertPosition) {
    workspace.preview().stop();
    const TargetProfile& profile = *workspace.document().options().profile;
    return runDialog(workspace,
                     std::make_unique<PictureImportDialog>(
                         std::move(source), imaging::ImageSettings{}, costFunction(workspace, flags),
                         ImportTarget{screenWidthOf(profile), profile.extendedObjects}, &workspace),
                     flags, insertPosition);
}

}  // namespace ems::ui
