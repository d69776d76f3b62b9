#include "app/composer/object_dialogs.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/workspace.h"
#include "core/base/bytes/overloaded.h"
#include "core/document/advice/room.h"
#include "core/media/adapt/original.h"
#include "core/platform/translation/language.h"
#include "widgets/editors/card/card_editor.h"
#include "widgets/editors/drawing/drawing_editor.h"
#include "widgets/editors/glyph/glyph_pad.h"
#include "widgets/editors/melody/melody_editor.h"
#include "widgets/editors/midi/midi_panel.h"
#include "widgets/editors/pickers/data_dialog.h"
#include "widgets/editors/pickers/link_dialog.h"
#include "widgets/editors/pickers/predefined_picker.h"
#include "widgets/editors/pickers/text_dialog.h"
#include "widgets/editors/picture_import/picture_import_dialog.h"
#include "widgets/editors/pixel/pixel_editor.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/preview/preview_panel.h"

#include <QEventLoop>

namespace ems::ui {

namespace {

using DialogPtr = std::unique_ptr<ObjectDialog>;

/// A master need not suit the target that it is adapted to. It then costs what it would as extended EMS.
enum class CostedAs : bool { Master, Variant };

CostFunction costFunction(Workspace& workspace, const Object& flags, CostedAs costedAs = CostedAs::Master) {
    // Broadcasts and USSD have their own capacities. For SMS the envelope is ignored, so that a mistyped
    // address is not reported as an error of the object.
    const Envelope& envelope = workspace.document().envelope();
    const bool isSms = envelope.head.type() != PduType::Broadcast && envelope.head.type() != PduType::Ussd;
    return [bearer = isSms ? Envelope{} : envelope, options = workspace.document().options(), costedAs,
            prompt = flags.prompt, forward = flags.forward, coding = flags.coding](const Media& media) {
        const Object object{media, prompt, forward, coding};
        Result<ObjectCost> cost = costOf(object, options, bearer);
        if (cost || !options.adapt || costedAs == CostedAs::Variant)
            return cost;
        return costOf(object, optionsForMaster(options), bearer);
    };
}

/// Requires hasEditor(media).
DialogPtr createEditor(Workspace& workspace, const Media& media, const CostFunction& cost) {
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

void showRoomIn(ObjectDialog& dialog, const MessageDocument& document, ContentRange replaced) {
    const SnapshotPtr& snapshot = document.snapshot();
    if (!snapshot->master)
        return;
    runInBackground(
        &dialog,
        [snapshot, replaced] {
            return roomBeside(*snapshot->master, *snapshot->sourceMessage,
                              snapshot->masterToSource(replaced));
        },
        [&dialog](const std::optional<MessageRoom>& room) {
            if (room)
                dialog.showRoom(translated(describe(*room)),
                                room->budget ? std::optional(room->segmentsLeft()) : std::nullopt);
        });
}

/// Returns whether the dialog was accepted. While it is open, its draft is the document's pending edit, as
/// `objectFor` puts each of its objects into `range`.
bool execDialog(Workspace& workspace, ObjectDialog& dialog, ContentRange range, const Media& initial,
                const std::function<Object(Media)>& objectFor) {
    const auto pendingEdit = [&]() -> std::optional<PendingEdit> {
        std::vector<Media> draft = dialog.draft();
        if (draft.empty() || (draft.size() == 1 && draft.front() == initial))
            return std::nullopt;
        PendingEdit edit{range, {}};
        for (Media& media : draft)
            edit.content.emplace_back(objectFor(std::move(media)));
        return edit;
    };
    MessageDocument& document = workspace.document();
    QObject::connect(&dialog, &ObjectDialog::draftChanged, &document,
                     [&] { document.setPendingEdit(pendingEdit); });
    workspace.preview().stop();
    showRoomIn(dialog, document, range);
    const bool accepted = dialog.exec() == QDialog::Accepted;
    dialog.disconnect(&document);
    document.setPendingEdit({});
    return accepted;
}

bool execDialog(Workspace& workspace, ObjectDialog& dialog, const Object& base,
                InsertPosition insertPosition) {
    return execDialog(workspace, dialog, rangeFor(workspace.editor(), insertPosition), base.media,
                      [&base](Media media) {
                          return Object{.media = std::move(media),
                                        .prompt = base.prompt,
                                        .forward = base.forward,
                                        .coding = base.coding,
                                        .master = base.master};
                      });
}

/// Scaling and compressing a large image takes a moment, in which the window still paints.
std::optional<OriginalSource> waitForOriginal(MessageDocument& document, const imaging::SourceImage& source,
                                              const imaging::ImageSettings& settings, const Media& made) {
    std::optional<OriginalSource> original;
    QEventLoop loop;
    document.suspendBackgroundEdits();
    runInBackground(
        &loop,
        [=]() -> Result<std::optional<OriginalSource>> { return originalFrom(source, settings, made); },
        [&](Result<std::optional<OriginalSource>> result) {
            original = std::move(result).value_or(std::nullopt);
            loop.quit();
        });
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    document.resumeBackgroundEdits();
    return original;
}

}  // namespace

bool hasEditor(const Media& media) {
    return !std::holds_alternative<OpaqueObject>(media) && !std::holds_alternative<SegmentCut>(media);
}

std::optional<Media> runEditor(Workspace& workspace, const Object& object, InsertPosition insertPosition) {
    const DialogPtr dialog = createEditor(workspace, object.media, costFunction(workspace, object));
    return execDialog(workspace, *dialog, object, insertPosition) ? std::optional(dialog->media())
                                                                  : std::nullopt;
}

std::optional<Content> runVariantEditor(Workspace& workspace, const AdaptedObject& object) {
    const auto* sent = object.result.size() == 1 ? std::get_if<Object>(&object.result.front()) : nullptr;
    if (!sent) {
        const auto run = std::ranges::find_if(
            object.result, [](const auto& item) { return std::holds_alternative<TextRun>(item); });
        TextDialog dialog(QString::fromStdU16String(plainText(object.result)), &workspace);
        if (dialog.exec() != QDialog::Accepted)
            return std::nullopt;
        Content text;
        appendText(text, dialog.text().toStdU16String(),
                   run == object.result.end() ? TextStyle{} : std::get<TextRun>(*run).style);
        return text;
    }
    const DialogPtr dialog =
        createEditor(workspace, sent->media, costFunction(workspace, *sent, CostedAs::Variant));
    const auto contentFor = [sent](Media media) {
        Object edited = *sent;
        edited.media = std::move(media);
        return Content{std::move(edited)};
    };
    const auto masterWith = [&](Media media) {
        Object master = object.master;
        setVariant(master,
                   object.lockedAs(contentFor(std::move(media)), *workspace.document().options().profile));
        return master;
    };
    if (!execDialog(workspace, *dialog, {object.position, object.position + 1}, sent->media, masterWith))
        return std::nullopt;
    return contentFor(dialog->media());
}

std::optional<Object> runDrawingImport(Workspace& workspace, svg::FittedDrawing imported,
                                       std::optional<OriginalSource> original, Object base,
                                       InsertPosition insertPosition) {
    DrawingEditor dialog(std::move(imported), costFunction(workspace, base), &workspace);
    if (!execDialog(workspace, dialog, base, insertPosition))
        return std::nullopt;
    base.media = dialog.media();
    setOriginal(base, std::move(original), !dialog.showsImportedArtwork());
    return base;
}

std::optional<Object> runMidiImport(Workspace& workspace, const Midi& file, Object base,
                                    InsertPosition insertPosition) {
    const DialogPtr dialog = createEditor(workspace, file, costFunction(workspace, base));
    if (!execDialog(workspace, *dialog, base, insertPosition))
        return std::nullopt;
    base.media = dialog->media();
    setOriginal(base, base.media == Media(file) ? std::nullopt : std::optional<OriginalSource>(file));
    return base;
}

std::vector<Media> runGlyphPad(Workspace& workspace) {
    GlyphPad pad({}, costFunction(workspace, {}), &workspace);
    return execDialog(workspace, pad, {}, InsertPosition::AtCaret) ? pad.glyphs() : std::vector<Media>{};
}

std::optional<Object> runPictureImport(Workspace& workspace, const imaging::SourceImage& source, Object base,
                                       InsertPosition insertPosition, const OriginalImage* kept) {
    const TargetProfile& profile = *optionsForMaster(workspace.document().options()).profile;
    PictureImportDialog dialog(source, kept ? kept->settings : imaging::ImageSettings{},
                               costFunction(workspace, base),
                               ImportTarget{screenWidthOf(profile), profile.extendedObjects}, &workspace);
    if (!execDialog(workspace, dialog, base, insertPosition))
        return std::nullopt;
    const Media before = std::exchange(base.media, dialog.media());
    if (kept)
        setOriginal(base, OriginalImage{kept->frames, kept->repeat, dialog.settings()});
    else if (base.media != before)
        setOriginal(base, waitForOriginal(workspace.document(), source, dialog.settings(), base.media));
    return base;
}

}  // namespace ems::ui
